#include "text_layer.hpp"

#include <cfloat>
#include <cmath>
#include <filesystem>

#include "system/files.hpp"

#include "imgui_backend.h"

namespace irg {
namespace {

struct Face {
    const char* file;
    float height;
};

/// In the order of Font.
constexpr std::array<Face, 5> faces{{{"DejaVuSans.ttf", 16},
                                     {"DejaVuSans.ttf", 14},
                                     {"DejaVuSansMono.ttf", 15},
                                     {"DejaVuSansMono.ttf", 13},
                                     {"DejaVuSans-Bold.ttf", 17}}};

}  // namespace

ImFont* loadFont(const char* name, float height) {
    // Latin, modifier letters, Greek, and the signs that formulas use.
    static constexpr std::array<ImWchar, 23> glyphs{0x20,   0x17F,  0x2B0,  0x2E3,  0x391,  0x3C9,
                                                    0x1D40, 0x1D65, 0x2010, 0x2033, 0x2070, 0x209C,
                                                    0x2190, 0x2195, 0x21D0, 0x21D4, 0x2200, 0x22C5,
                                                    0x2308, 0x230B, 0x239B, 0x23A6, 0};
    ImFontConfig config;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.15F;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    for (const std::filesystem::path& folder : fontFolders()) {
        if (std::error_code ignored; std::filesystem::exists(folder / name, ignored)) {
            return atlas.AddFontFromFileTTF((folder / name).string().c_str(), height, &config,
                                            glyphs.data());
        }
    }
    config.SizePixels = height;
    return atlas.AddFontDefault(&config);
}

TextLayer::TextLayer(double density)
    : context_(ImGui::CreateContext()), density_(static_cast<float>(density)) {
    ImGui::SetCurrentContext(context_);
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplOpenGL2_Init();
    for (std::size_t i = 0; i < faces.size(); ++i) {
        fonts_.at(i) = loadFont(faces.at(i).file, heightOf(static_cast<Font>(i)));
    }
}

TextLayer::~TextLayer() {
    ImGui::SetCurrentContext(context_);
    ImGui_ImplOpenGL2_Shutdown();
    ImGui::DestroyContext(context_);
}

void TextLayer::begin(Size frame, Size onScreen) {
    frame_ = frame;
    ImGui::SetCurrentContext(context_);
    ImGui::GetIO().DisplaySize = {static_cast<float>(onScreen.width),
                                  static_cast<float>(onScreen.height)};
    ImGui_ImplOpenGL2_NewFrame();
    ImGui::NewFrame();
}

void TextLayer::end() {
    ImGui::SetCurrentContext(context_);
    ImGui::Render();
    ImGui_ImplOpenGL2_RenderDrawData(ImGui::GetDrawData());
}

float TextLayer::heightOf(Font font) const {
    return std::round(faces.at(static_cast<std::size_t>(font)).height * density_);
}

/// In whole pixels, which keeps the letters sharp.
ImVec2 TextLayer::onScreen(int x, int y) const {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const auto along = [](int place, int side, double screenSide) {
        return static_cast<float>(std::round(place * screenSide / side));
    };
    return {along(x, frame_.width, screen.x), along(y, frame_.height, screen.y)};
}

Size TextLayer::measure(std::string_view text, const TextStyle& style) const {
    const ImVec2 size = fonts_.at(static_cast<std::size_t>(style.font))
                            ->CalcTextSizeA(heightOf(style.font), FLT_MAX,
                                            static_cast<float>(style.wrapWidth) * density_,
                                            text.data(), text.data() + text.size());
    return {static_cast<int>(std::ceil(size.x / density_)),
            static_cast<int>(std::ceil(size.y / density_))};
}

void TextLayer::write(Pixel topLeft, std::string_view text, const TextStyle& style) {
    ImGui::GetForegroundDrawList()->AddText(
        fonts_.at(static_cast<std::size_t>(style.font)), heightOf(style.font),
        onScreen(topLeft.x, topLeft.y), IM_COL32(style.color.r, style.color.g, style.color.b, 255),
        text.data(), text.data() + text.size(), static_cast<float>(style.wrapWidth) * density_);
}

void TextLayer::fillBox(Pixel topLeft, Size size, Color color, std::uint8_t opacity, int rounding) {
    ImGui::GetForegroundDrawList()->AddRectFilled(
        onScreen(topLeft.x, topLeft.y), onScreen(topLeft.x + size.width, topLeft.y + size.height),
        IM_COL32(color.r, color.g, color.b, opacity), static_cast<float>(rounding) * density_);
}

}  // namespace irg
