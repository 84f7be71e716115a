#include "panel_layer.hpp"

#include <backends/imgui_impl_opengl2.h>
#include <imgui.h>

#include <algorithm>
#include <array>
#include <cfloat>

#include "text_layer.hpp"

namespace irg {
namespace {

struct EditingKey {
    std::string_view name;
    ImGuiKey code;
};

constexpr std::array<EditingKey, 14> editingKeys{{
    {"left", ImGuiKey_LeftArrow},
    {"right", ImGuiKey_RightArrow},
    {"home", ImGuiKey_Home},
    {"end", ImGuiKey_End},
    {"delete", ImGuiKey_Delete},
    {"backspace", ImGuiKey_Backspace},
    {"enter", ImGuiKey_Enter},
    {"esc", ImGuiKey_Escape},
    {"ctrl+a", ImGuiKey_A},
    {"ctrl+c", ImGuiKey_C},
    {"ctrl+v", ImGuiKey_V},
    {"ctrl+x", ImGuiKey_X},
    {"ctrl+y", ImGuiKey_Y},
    {"ctrl+z", ImGuiKey_Z},
}};

ImGuiIO& inputOf(ImGuiContext* context) {
    ImGui::SetCurrentContext(context);
    return ImGui::GetIO();
}

int numberOf(Button button) {
    return button == Button::Left    ? ImGuiMouseButton_Left
           : button == Button::Right ? ImGuiMouseButton_Right
                                     : ImGuiMouseButton_Middle;
}

void setModifier(ImGuiIO& io, const Key& key, bool isDown) {
    io.KeyCtrl = key == Key("ctrl") ? isDown : io.KeyCtrl;
    io.KeyShift = key == Key("shift") ? isDown : io.KeyShift;
}

void useTheme(ImGuiStyle& style) {
    const auto set = [&](ImGuiCol part, Color color, int opacity = 255) {
        style.Colors[part] = ImColor(color.r, color.g, color.b, opacity);
    };
    set(ImGuiCol_WindowBg, theme::background, 240);
    set(ImGuiCol_Text, theme::text);
    set(ImGuiCol_TextDisabled, theme::faint);
    for (const ImGuiCol part : {ImGuiCol_TitleBg, ImGuiCol_TitleBgActive, ImGuiCol_Header}) {
        set(part, theme::raised);
    }
    style.WindowRounding = 6;
    style.FrameRounding = 3;
    style.GrabRounding = 3;
    style.WindowBorderSize = 0;
}

}  // namespace

PanelLayer::PanelLayer(std::function<void()> describe)
    : describe_(std::move(describe)), context_(ImGui::CreateContext()) {
    ImGuiIO& io = inputOf(context_);
    io.IniFilename = nullptr;
    io.MouseDoubleClickTime = 0;
    io.ConfigInputTextCursorBlink = false;
    for (const EditingKey& key : editingKeys) {
        io.KeyMap[key.code] = key.code;
    }
    loadFont("DejaVuSans.ttf", 14);
    io.Fonts->Build();
    useTheme(ImGui::GetStyle());
    ImGui_ImplOpenGL2_Init();
}

PanelLayer::~PanelLayer() {
    ImGui::SetCurrentContext(context_);
    ImGui_ImplOpenGL2_Shutdown();
    ImGui::DestroyContext(context_);
}

/// One pass takes the input, and two more let what it opened find its size and place.
void PanelLayer::layOut() {
    ImGuiIO& io = inputOf(context_);
    for (int pass = 0; pass < 3; ++pass) {
        ImGui::NewFrame();
        describe_();
        ImGui::Render();
        std::ranges::fill(io.KeysDown, false);
    }
}

void PanelLayer::resize(Size picture) {
    inputOf(context_).DisplaySize = {static_cast<float>(picture.width),
                                     static_cast<float>(picture.height)};
    layOut();
}

void PanelLayer::pointAt(std::optional<Pixel> position) {
    inputOf(context_).MousePos =
        position ? ImVec2(static_cast<float>(position->x), static_cast<float>(position->y))
                 : ImVec2(-FLT_MAX, -FLT_MAX);
    layOut();
}

void PanelLayer::press(const KeyDown& event) {
    ImGuiIO& io = inputOf(context_);
    const bool hadControl = io.KeyCtrl;
    const auto* const editing = std::ranges::find(editingKeys, event.key.name(), &EditingKey::name);
    if (editing != editingKeys.end()) {
        io.KeysDown[editing->code] = true;
        io.KeyCtrl = hadControl || editing->name.starts_with("ctrl+");
    } else if (const std::optional<char> character = event.key.character(); character >= ' ') {
        io.AddInputCharacter(event.isCapital ? *character - 'a' + 'A' : *character);
    }
    layOut();
    io.KeyCtrl = hadControl;
}

bool PanelLayer::handle(const Event& event) {
    ImGuiIO& io = inputOf(context_);
    if (const auto* key = std::get_if<KeyDown>(&event)) {
        setModifier(io, key->key, true);
        const bool wasTyping = isTyping();
        if (wasTyping) {
            press(*key);
        }
        return wasTyping;
    }
    if (const auto* key = std::get_if<KeyUp>(&event)) {
        setModifier(io, key->key, false);
        return false;
    }
    const bool hasPointer = io.WantCaptureMouse;
    if (const auto* down = std::get_if<MouseDown>(&event)) {
        io.MouseDown[numberOf(down->button)] = true;
    } else if (const auto* up = std::get_if<MouseUp>(&event)) {
        io.MouseDown[numberOf(up->button)] = false;
    } else if (const auto* wheel = std::get_if<Wheel>(&event)) {
        io.MouseWheel = static_cast<float>(wheel->direction);
    } else {
        return hasPointer;
    }
    layOut();
    return hasPointer;
}

void PanelLayer::draw() {
    ImGui::SetCurrentContext(context_);
    ImGui_ImplOpenGL2_NewFrame();
    layOut();
    ImGui_ImplOpenGL2_RenderDrawData(ImGui::GetDrawData());
}

bool PanelLayer::isTyping() const {
    return inputOf(context_).WantTextInput;
}

bool PanelLayer::isInUse() const {
    return isTyping() || inputOf(context_).WantCaptureMouse;
}

}  // namespace irg
