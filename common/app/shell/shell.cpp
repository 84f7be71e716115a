#include "shell.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <utility>

#include "app/drawing.hpp"
#include "app/overlay/panel_layer.hpp"
#include "app/overlay/texts.hpp"
#include "files/whole_file.hpp"
#include "image/image_file.hpp"
#include "painter/painter.hpp"
#include "system/desktop.hpp"
#include "system/program.hpp"

#include "pointer_outside.hpp"

namespace irg {
namespace {

using namespace std::chrono_literals;

bool isPress(const Event& event, const Key& key) {
    return event == Event{KeyDown{key}};
}

std::optional<Pixel> positionOf(const Event& event) {
    return std::visit(
        [](const auto& some) -> std::optional<Pixel> {
            if constexpr (requires { some.position; }) {
                return some.position;
            }
            return std::nullopt;
        },
        event);
}

const Image& finishWithProgress(Painter& painter) {
    bool hasReported = false;
    while (!painter.advance(500ms)) {
        if (isTerminal(stderr)) {
            std::cerr << fmt::format("\rRendering: {:.0f}%\033[K", 100 * painter.progress());
            hasReported = true;
        }
    }
    std::cerr << (hasReported ? "\r\033[K" : "");
    return painter.finish();
}

}  // namespace

Shell::Shell(const Program& program, const ShellOptions& options, Host host)
    : program_(program),
      host_(std::move(host)),
      clock_(program),
      browser_{.questions = options.questions,
               .isOpen = options.questionRequest.opened.has_value(),
               .position = options.questionRequest.opened.value_or(0),
               .demonstrated = options.questionRequest.opened},
      followsQuestions_(browser_.demonstrated && options.record.empty() && !host_.record) {
    if (!options.record.empty()) {
        recording_.emplace(options.record, options.size);
    }
    if (program.panels) {
        panels_ = std::make_unique<PanelLayer>(program.panels, host_.textScale, host_.zoom);
    }
    resize(options.size);
}

Shell::~Shell() {
    if (program_.stop) {
        program_.stop();
    }
}

void Shell::handle(const Event& event) {
    if (handleUnrecorded(event)) {
        return;
    }
    if (const auto* wait = std::get_if<Wait>(&event)) {
        passTime(*wait);
        return;
    }
    record(event);
    if (const auto* resized = std::get_if<Resize>(&event)) {
        resize(resized->size);
    } else if (handleOverlays(event)) {
        hasChanged_ = true;
    } else if (!handlePanels(event)) {
        followPointer(event);
        clock_.follow(event);
        dispatch(event);
    }
}

void Shell::record(Event event) {
    if (auto* down = std::get_if<KeyDown>(&event)) {
        down->isCapital = down->isCapital && panels_ && panels_->isTyping();
    }
    if (recording_) {
        recording_->add(event);
    }
    if (host_.record) {
        host_.record(event);
    }
}

bool Shell::handlePanels(const Event& event) {
    if (!panels_) {
        return false;
    }
    const bool wasInUse = panels_->isInUse();
    if (const std::optional<Pixel> position = positionOf(event)) {
        panels_->pointAt(holdsPointer() || position == pointerOutside ? std::nullopt : position);
    }
    const bool isTaken = panels_->handle(event);
    hasChanged_ = hasChanged_ || wasInUse || panels_->isInUse();
    return isTaken;
}

/// What a replay should not do again, and what changes nothing.
bool Shell::handleUnrecorded(const Event& event) {
    if (const auto* shot = std::get_if<Shot>(&event)) {
        savePicture(shot->file);
    } else if (isPress(event, "f12")) {
        const auto path = unusedPath(executableName(program_) + ".png");
        savePicture(path);
        std::cout << "Saved " << path.string() << ".\n";
    } else if (isPress(event, "ctrl+q")) {
        wantsToQuit_ = true;
    } else if (browser_.isOpen && isPress(event, "enter")) {
        if (followsQuestions_) {
            nextQuestion_ = browser_.current().number;
        } else if (host_.demonstrate && browser_.current().demonstration) {
            host_.demonstrate(browser_.current());
        }
    } else {
        return event == Event{Resize{size_}};
    }
    return true;
}

bool Shell::handleOverlays(const Event& event) {
    if (isPress(event, "f1")) {
        showsHelp_ = !showsHelp_;
        return true;
    }
    const bool isTaken = browser_.handle(event, size_.width);
    if (followsQuestions_ && browser_.demonstrated != browser_.position) {
        nextQuestion_ = browser_.current().number;
    }
    return isTaken;
}

/// A real pointer has to get to where it clicks, so a scripted one moves there first too.
void Shell::followPointer(const Event& event) {
    const std::optional<Pixel> position = positionOf(event);
    if (position && position != pointer_ && !std::holds_alternative<MouseMove>(event)) {
        dispatch(MouseMove{*position});
    }
    pointer_ = position ? position : pointer_;
}

void Shell::dispatch(const Event& event) {
    for (const Binding& binding : program_.bindings) {
        // One that throws may have left a message to show.
        const bool hadChanged = std::exchange(hasChanged_, true);
        hasChanged_ = (binding.handle && binding.handle(event)) || hadChanged;
    }
    repaint();
}

void Shell::repaint() {
    if (program_.repaint && program_.repaint()) {
        hasChanged_ = true;
    }
}

void Shell::resize(Size size) {
    size_ = size;
    if (program_.resize) {
        program_.resize(size);
    }
    if (panels_) {
        panels_->resize(size);
    }
    dispatch(Resize{size});
    hasChanged_ = true;
}

void Shell::passTime(const Wait& wait) {
    if (program_.poll && program_.poll()) {
        hasChanged_ = true;
    }
    if (wait.time > 0ms && isMoving()) {
        record(wait);
    }
    if (clock_.advance(wait.time)) {
        hasChanged_ = true;
    }
    repaint();
}

bool Shell::wantsToQuit() const {
    return wantsToQuit_ || nextQuestion_ || (program_.wantsToQuit && program_.wantsToQuit());
}

bool Shell::holdsPointer() const {
    return program_.holdsPointer && program_.holdsPointer();
}

bool Shell::bindsShift() const {
    return std::ranges::any_of(program_.bindings,
                               [](const Binding& row) { return row.heldKey == Key("shift"); });
}

bool Shell::repeats(const Key& key) const {
    if (key == "f1" || key == "f2" || key == "f12" || (key == "enter" && browser_.isOpen)) {
        return false;
    }
    return (panels_ && panels_->isTyping()) ||
           std::ranges::none_of(program_.bindings, [&](const Binding& row) {
               return row.actsOnce && std::ranges::count(row.keys, key) > 0;
           });
}

InputState Shell::inputState() const {
    return {pointer_, panels_ && panels_->isTyping(), browser_.isOpen};
}

bool Shell::needsRedisplay() const {
    return hasChanged_ || (program_.painter != nullptr && program_.painter->isBusy());
}

bool Shell::hasDrawing() const {
    return program_.display && (!program_.hasDrawing || program_.hasDrawing());
}

bool Shell::hasText() const {
    return showsHelp_ || browser_.isOpen ||
           (program_.annotations && !program_.annotations().empty());
}

void Shell::drawPicture() const {
    const CleanState clean(size_);
    if (program_.painter != nullptr) {
        program_.painter->advance(20ms);  // a quick picture appears whole, with no half-drawn frame
        clearTo(colors::black);
        program_.painter->look([&](const Image& image) { drawImage(image, size_); });
    }
    if (hasDrawing()) {
        program_.display();
    }
}

void Shell::draw(FrameUse use) {
    if (program_.onFrame) {
        program_.onFrame(use);
    }
    if (host_.prepare) {
        host_.prepare(frameSize());
    }
    drawPicture();
    const double zoom = use == FrameUse::Window ? host_.zoom : 1;
    if (zoom != 1) {
        magnifyFrame(size_, zoom);
    }
    if (panels_) {
        panels_->draw(zoom);
    }
    hasChanged_ = false;
    std::unique_ptr<Texts>& texts = texts_[zoom];
    if (!texts && hasText()) {
        texts = std::make_unique<Texts>(host_.textScale, zoom);
    }
    if (texts) {
        std::optional<Help> help;
        if (showsHelp_) {
            help = {program_.name, program_.modes ? program_.modes() : "",
                    keyTable(program_, !browser_.questions.empty()), panels_ != nullptr};
        }
        texts->show(program_.annotations ? program_.annotations() : Annotations{}, help, browser_,
                    size_);
    }
}

void Shell::savePicture(const std::filesystem::path& path) {
    if (program_.painter != nullptr) {
        const Image& painted = finishWithProgress(*program_.painter);
        if (!hasDrawing() && !hasText() && !panels_) {
            writeImage(painted, path);
            hasChanged_ = true;  // a window has not shown the finished picture yet
            return;
        }
    }
    draw(FrameUse::File);
    hasChanged_ = true;  // nor this one, which is in the back buffer
    writeImage(readFrame(frameSize()), path);
}

void Shell::saveRecording() {
    if (recording_) {
        recording_->save();
    }
}

Size Shell::frameSize() const {
    const auto panel = static_cast<int>(Texts::panelWidth * host_.textScale);
    return {size_.width + (browser_.isOpen ? panel : 0), size_.height};
}

Size Shell::pictureSizeIn(Size frame) const {
    const int panel = frameSize().width - size_.width;
    return {std::clamp(frame.width - panel, 1, longestSide),
            std::clamp(frame.height, 1, longestSide)};
}

std::string Shell::title() const {
    const std::string modes = program_.modes ? program_.modes() : "";
    return fmt::format("{} | {}{}F1: help", program_.name, modes, modes.empty() ? "" : " | ");
}

}  // namespace irg
