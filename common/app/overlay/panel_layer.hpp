// A program's Dear ImGui windows, fed with the shell's events. They are laid out again at every
// event and know no clock, so a script does to them exactly what a user does.
#pragma once

#include <functional>
#include <optional>

#include "events/event.hpp"

struct ImFont;
struct ImGuiContext;

namespace irg {

class PanelLayer {
public:
    /// `describe` makes the ImGui calls. Only draw() needs OpenGL. The panels are `scale` times as
    /// large in the picture, and the picture is `zoom` times as large in the window.
    explicit PanelLayer(std::function<void()> describe, double scale = 1, double zoom = 1);
    PanelLayer(const PanelLayer&) = delete;
    PanelLayer& operator=(const PanelLayer&) = delete;
    ~PanelLayer();

    void resize(Size picture);
    /// With no position, the pointer is over none of them.
    void pointAt(std::optional<Pixel> position);
    /// Returns whether the event was for the panels alone.
    bool handle(const Event& event);

    /// With the window's zoom, or with 1 for a file.
    void draw(double zoom = 1);

    [[nodiscard]] bool isTyping() const;
    /// Whether they have the pointer or the keyboard.
    [[nodiscard]] bool isInUse() const;

private:
    void layOut(const Key* pressed = nullptr);
    void followModifier(const Key& key, bool isDown);
    void press(const KeyDown& event);

    std::function<void()> describe_;
    ImGuiContext* context_;
    float scale_ = 1;
    ImFont* fineFont_ = nullptr;  ///< for a screen with more pixels
    bool isControlDown_ = false;
    bool isAltDown_ = false;
    bool isShiftDown_ = false;
};

}  // namespace irg
