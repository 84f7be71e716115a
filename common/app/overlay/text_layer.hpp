// Text and boxes over the picture, drawn by Dear ImGui: GLUT's own fonts need a window.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "image/color.hpp"
#include "image/pixel.hpp"

struct ImFont;
struct ImGuiContext;
struct ImVec2;

namespace irg {

enum class Font { Sans, SmallSans, Mono, SmallMono, Bold };

struct TextStyle {
    Font font = Font::Sans;
    Color color = colors::white;
    int wrapWidth = 0;  ///< 0 for no wrapping
};

/// The overlay's colours.
namespace theme {
inline constexpr Color background{24, 27, 34};
inline constexpr Color raised{38, 43, 54};
inline constexpr Color text{228, 231, 237};
inline constexpr Color faint{150, 158, 173};
inline constexpr Color accent{255, 203, 107};
inline constexpr Color formula{166, 219, 255};
}  // namespace theme

/// Adds a DejaVu font to the current ImGui context, or ImGui's own if that file is missing.
ImFont* loadFont(const char* name, float height);

/// Needs a current OpenGL context for all its life.
class TextLayer {
public:
    /// `density` is how many of the screen's pixels stand for one of the layer's, each way.
    explicit TextLayer(double density = 1);
    TextLayer(const TextLayer&) = delete;
    TextLayer& operator=(const TextLayer&) = delete;
    ~TextLayer();

    void begin(Size frame) { begin(frame, frame); }
    void begin(Size frame, Size onScreen);
    /// Draws all that was written since begin().
    void end();

    [[nodiscard]] Size measure(std::string_view text, const TextStyle& style) const;
    void write(Pixel topLeft, std::string_view text, const TextStyle& style);
    void fillBox(Pixel topLeft, Size size, Color color, std::uint8_t opacity = 255,
                 int rounding = 0);

private:
    [[nodiscard]] float heightOf(Font font) const;
    [[nodiscard]] ImVec2 onScreen(int x, int y) const;

    ImGuiContext* context_;
    float density_;
    Size frame_;
    std::array<ImFont*, 5> fonts_{};
};

}  // namespace irg
