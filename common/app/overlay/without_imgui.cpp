// A build without Dear ImGui: the texts go to the console, and there are no panels.

#include <array>
#include <iostream>
#include <stdexcept>
#include <utility>

#include "panel_layer.hpp"
#include "texts.hpp"

namespace irg {

struct Texts::Medium {
    std::array<std::string, 3> printed;
};

const int Texts::panelWidth = 0;

Texts::Texts(double /*scale*/, double /*zoom*/) : medium_(std::make_unique<Medium>()) {}
Texts::~Texts() = default;

void Texts::show(const Annotations& annotations, const std::optional<Help>& help,
                 QuestionBrowser& browser, Size /*picture*/) {
    std::string notes;
    for (const Note& note : annotations.notes) {
        notes += note.text + '\n';
    }
    const std::array<std::string, 3> texts{
        notes, help ? help->name + '\n' + helpOnKeys(help->keys) : "",
        browser.isOpen ? browser.current().toString() + '\n' + browser.keys() + '\n' : ""};
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if (std::exchange(medium_->printed[i], texts[i]) != texts[i] && !texts[i].empty()) {
            std::cout << texts[i] << '\n';
        }
    }
}

PanelLayer::PanelLayer(std::function<void()> describe, double /*scale*/, double /*zoom*/)
    : describe_(std::move(describe)), context_(nullptr) {
    throw std::runtime_error("this program's panels need a build with Dear ImGui");
}
PanelLayer::~PanelLayer() = default;
void PanelLayer::resize(Size /*picture*/) {}
void PanelLayer::pointAt(std::optional<Pixel> /*position*/) {}
void PanelLayer::draw(double /*zoom*/) {}
bool PanelLayer::handle(const Event& /*event*/) {
    return false;
}
bool PanelLayer::isTyping() const {
    return false;
}
bool PanelLayer::isInUse() const {
    return false;
}

}  // namespace irg
