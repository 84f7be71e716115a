#include "texts.hpp"

#include <algorithm>

#include "answer_panel.hpp"

namespace irg {

struct Texts::Medium {
    Medium(double textScale, double pictureZoom)
        : layer(textScale * pictureZoom), scale(textScale), zoom(pictureZoom) {}

    TextLayer layer;
    double scale;
    double zoom;
};

const int Texts::panelWidth = answerPanelWidth;

Texts::Texts(double scale, double zoom) : medium_(std::make_unique<Medium>(scale, zoom)) {}
Texts::~Texts() = default;

void Texts::show(const Annotations& annotations, const std::optional<Help>& help,
                 QuestionBrowser& browser, Size picture) {
    TextLayer& layer = medium_->layer;
    const auto inLayer = [&](int pixels) { return static_cast<int>(pixels / medium_->scale); };
    Annotations placed = annotations;
    for (Label& label : placed.labels) {
        label.center = {inLayer(label.center.x), inLayer(label.center.y)};
    }
    const int beside = browser.isOpen ? panelWidth : 0;
    const Size onScreen{static_cast<int>((picture.width + beside * medium_->scale) * medium_->zoom),
                        static_cast<int>(picture.height * medium_->zoom)};
    picture = {std::max(1, inLayer(picture.width)), std::max(1, inLayer(picture.height))};
    layer.begin({picture.width + beside, picture.height}, onScreen);
    drawAnnotations(layer, placed, picture);
    if (help) {
        drawHelp(layer, *help, picture);
    }
    if (browser.isOpen) {
        browser.scrolledLines = drawAnswerPanel(layer, browser, picture);
    }
    layer.end();
}

}  // namespace irg
