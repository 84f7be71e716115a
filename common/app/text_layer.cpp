#include "text_layer.hpp"

#include <backends/imgui_impl_opengl2.h>
#include <imgui.h>

#include <cfloat>
#include <cmath>
#include <filesystem>

namespace irg {
namespace {

ImVec2 toImGui(int x, int y) {
    return {static_cast<float>(x), static_cast<float>(y)};
}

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
    const auto path = std::filesystem::path(IRG_FONT_FOLDER) / name;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    return std::filesystem::exists(path)
               ? atlas.AddFontFromFileTTF(path.c_str(), height, &config, glyphs.data())
               : atlas.AddFontDefault();
}

TextLayer::TextLayer() : context_(ImGui::CreateContext()) {
    ImGui::SetCurrentContext(context_);
    ImGui::GetIO().IniFilename = nullptr;
    fonts_ = {loadFont("DejaVuSans.ttf", 16), loadFont("DejaVuSans.ttf", 14),
              loadFont("DejaVuSansMono.ttf", 15), loadFont("DejaVuSansMono.ttf", 13),
              loadFont("DejaVuSans-Bold.ttf", 17)};
    ImGui_ImplOpenGL2_Init();
}

TextLayer::~TextLayer() {
    ImGui::SetCurrentContext(context_);
    ImGui_ImplOpenGL2_Shutdown();
    ImGui::DestroyContext(context_);
}

void TextLayer::begin(Size frame) {
    ImGui::SetCurrentContext(context_);
    ImGui::GetIO().DisplaySize = toImGui(frame.width, frame.height);
    ImGui_ImplOpenGL2_NewFrame();
    ImGui::NewFrame();
}

void TextLayer::end() {
    ImGui::SetCurrentContext(context_);
    ImGui::Render();
    ImGui_ImplOpenGL2_RenderDrawData(ImGui::GetDrawData());
}

Size TextLayer::measure(std::string_view text, const TextStyle& style) const {
    ImFont* const font = fonts_.at(static_cast<std::size_t>(style.font));
    const ImVec2 size =
        font->CalcTextSizeA(font->FontSize, FLT_MAX, static_cast<float>(style.wrapWidth),
                            text.data(), text.data() + text.size());
    return {static_cast<int>(std::ceil(size.x)), static_cast<int>(std::ceil(size.y))};
}

void TextLayer::write(Pixel topLeft, std::string_view text, const TextStyle& style) {
    ImFont* const font = fonts_.at(static_cast<std::size_t>(style.font));
    ImGui::GetForegroundDrawList()->AddText(
        font, font->FontSize, toImGui(topLeft.x, topLeft.y),
        IM_COL32(style.color.r, style.color.g, style.color.b, 255), text.data(),
        text.data() + text.size(), static_cast<float>(style.wrapWidth));
}

void TextLayer::fillBox(Pixel topLeft, Size size, Color color, std::uint8_t opacity, int rounding) {
    ImGui::GetForegroundDrawList()->AddRectFilled(
        toImGui(topLeft.x, topLeft.y), toImGui(topLeft.x + size.width, topLeft.y + size.height),
        IM_COL32(color.r, color.g, color.b, opacity), static_cast<float>(rounding));
}

}  // namespace irg
