#include "panel_layer.hpp"

#include <array>
#include <cfloat>
#include <cmath>
#include <string>

#include "imgui_backend.h"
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

// Dear ImGui 1.87 replaced its tables of keys by a queue of events.
#if IMGUI_VERSION_NUM < 18700
void setKey(ImGuiIO& io, ImGuiKey code, bool isDown) {
    io.KeyMap[code] = code;
    io.KeysDown[code] = isDown;
}

void setModifiers(ImGuiIO& io, bool control, bool shift) {
    io.KeyCtrl = control;
    io.KeyShift = shift;
}
#else
void setKey(ImGuiIO& io, ImGuiKey code, bool isDown) {
    io.AddKeyEvent(code, isDown);
}

void setModifiers(ImGuiIO& io, bool control, bool shift) {
    io.ConfigInputTrickleEventQueue = false;
#if IMGUI_VERSION_NUM < 18900
    io.AddKeyEvent(ImGuiKey_ModCtrl, control);
    io.AddKeyEvent(ImGuiKey_ModShift, shift);
#else
    io.AddKeyEvent(ImGuiMod_Ctrl, control);
    io.AddKeyEvent(ImGuiMod_Shift, shift);
#endif
}
#endif

void useTheme(ImGuiStyle& style) {
    const auto set = [&](ImGuiCol part, Color color, int alpha = 255) {
        style.Colors[part] = ImColor(color.r, color.g, color.b, alpha);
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

PanelLayer::PanelLayer(std::function<void()> describe, double scale, [[maybe_unused]] double zoom)
    : describe_(std::move(describe)),
      context_(ImGui::CreateContext()),
      scale_(static_cast<float>(scale)) {
    ImGuiIO& io = inputOf(context_);
    io.IniFilename = nullptr;
    io.MouseDoubleClickTime = 0;
    io.ConfigInputTextCursorBlink = false;
    io.ConfigMacOSXBehaviors = false;  // GLUT knows no Command key
    ImGui_ImplOpenGL2_Init();
    constexpr float textHeight = 14;
    loadFont("DejaVuSans.ttf", textHeight);
#if IMGUI_VERSION_NUM < 19200  // later ones make each letter when it is needed, and as fine
    if (scale * zoom != 1) {
        float height = std::round(textHeight * static_cast<float>(scale * zoom));
        while (height * (textHeight / height) != textHeight) {
            ++height;  // or the rounding error would add a scroll bar to each panel
        }
        fineFont_ = loadFont("DejaVuSans.ttf", height);
        fineFont_->Scale = textHeight / height;
    }
    io.Fonts->Build();
#endif
    useTheme(ImGui::GetStyle());
}

PanelLayer::~PanelLayer() {
    ImGui::SetCurrentContext(context_);
    ImGui_ImplOpenGL2_Shutdown();
    ImGui::DestroyContext(context_);
}

/// One pass takes the input, and two more let what it opened find its size and place.
void PanelLayer::layOut(const Key* pressed) {
    ImGuiIO& io = inputOf(context_);
    for (int pass = 0; pass < 3; ++pass) {
        const std::string name = pressed != nullptr && pass == 0 ? pressed->name() : "";
        // Windows reports AltGr as Ctrl and Alt, and with Ctrl down ImGui takes no character.
        setModifiers(io, (isControlDown_ && !isAltDown_) || name.starts_with("ctrl+"),
                     isShiftDown_);
        for (const EditingKey& key : editingKeys) {
            setKey(io, key.code, key.name == name);
        }
        ImGui::NewFrame();
        describe_();
        ImGui::Render();
    }
}

void PanelLayer::resize(Size picture) {
    inputOf(context_).DisplaySize = {static_cast<float>(picture.width) / scale_,
                                     static_cast<float>(picture.height) / scale_};
    layOut();
}

void PanelLayer::pointAt(std::optional<Pixel> position) {
    inputOf(context_).MousePos = position ? ImVec2(static_cast<float>(position->x) / scale_,
                                                   static_cast<float>(position->y) / scale_)
                                          : ImVec2(-FLT_MAX, -FLT_MAX);
    layOut();
}

void PanelLayer::press(const KeyDown& event) {
    if (const auto character = event.key.character(); character >= ' ' && character <= '~') {
        inputOf(context_).AddInputCharacter(event.isCapital ? *character - 'a' + 'A' : *character);
    }
    layOut(&event.key);
}

void PanelLayer::followModifier(const Key& key, bool isDown) {
    isControlDown_ = key == Key("ctrl") ? isDown : isControlDown_;
    isAltDown_ = key == Key("alt") ? isDown : isAltDown_;
    isShiftDown_ = key == Key("shift") ? isDown : isShiftDown_;
}

bool PanelLayer::handle(const Event& event) {
    ImGuiIO& io = inputOf(context_);
    if (const auto* key = std::get_if<KeyDown>(&event)) {
        followModifier(key->key, true);
        const bool wasTyping = isTyping();
        if (wasTyping) {
            press(*key);
        }
        return wasTyping;
    }
    if (const auto* key = std::get_if<KeyUp>(&event)) {
        followModifier(key->key, false);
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

void PanelLayer::draw(double zoom) {
    ImGuiIO& io = inputOf(context_);
    const float density = scale_ * static_cast<float>(zoom);
    io.DisplayFramebufferScale = {density, density};
    io.FontDefault = density != 1 ? fineFont_ : nullptr;
    ImGui_ImplOpenGL2_NewFrame();
    layOut();
    ImGui_ImplOpenGL2_RenderDrawData(ImGui::GetDrawData());
    io.FontDefault = nullptr;  // events meet the same layout on every screen
}

bool PanelLayer::isTyping() const {
    return inputOf(context_).WantTextInput;
}

bool PanelLayer::isInUse() const {
    return isTyping() || inputOf(context_).WantCaptureMouse;
}

}  // namespace irg
