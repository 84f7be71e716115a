// All the text that goes with a picture. Dear ImGui draws it; a build without that prints it.
#pragma once

#include <memory>
#include <optional>

#include "app/shell/question_browser.hpp"

#include "overlay.hpp"

namespace irg {

class Texts {
public:
    /// How much the open F2 panel widens the window.
    static const int panelWidth;

    /// Needs a current OpenGL context for all its life. The text is `scale` times as large in the
    /// picture, and the picture `zoom` times as large in the frame.
    explicit Texts(double scale = 1, double zoom = 1);
    ~Texts();

    /// Stops the browser's scrolling at the answer's end.
    void show(const Annotations& annotations, const std::optional<Help>& help,
              QuestionBrowser& browser, Size picture);

private:
    struct Medium;
    std::unique_ptr<Medium> medium_;
};

}  // namespace irg
