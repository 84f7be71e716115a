#include "window_loop.hpp"

#include <algorithm>
#include <deque>
#include <iostream>
#include <utility>

#include "app/overlay/texts.hpp"
#include "app/shell/pointer_outside.hpp"
#include "app/shell/shell.hpp"
#include "events/script_writer.hpp"
#include "files/file_error.hpp"
#include "files/interruption.hpp"
#include "files/this_program.hpp"
#include "system/keyboard_probe.hpp"

#include "glut_window.hpp"
#include "held_input.hpp"
#include "remote.hpp"
#include "window_scale.hpp"

namespace irg {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;
using Clock = std::chrono::steady_clock;

constexpr milliseconds frameTime = 16ms;
constexpr milliseconds pollTime = 250ms;
constexpr milliseconds longestStep = 500ms;      ///< after a stall, do not jump far ahead
constexpr milliseconds resizePatience = 2000ms;  ///< a window manager may never grant a size
constexpr milliseconds savePatience = 3000ms;    ///< after a save that failed

Arguments argumentsFor(const std::string& question, Pixel position, const Script& script = {}) {
    return {"--question",
            question,
            "--position",
            std::to_string(position.x),
            std::to_string(position.y),
            "--do",
            writeScript(script)};
}

/// To the right of our window if the screen has room there, and otherwise a step down and across.
Pixel placeBeside(int width) {
    constexpr int between = 16;
    constexpr int step = 80;
    const Pixel ours = windowPosition();
    const bool hasRoom = ours.x + 2 * width + between <= screenSize().width;
    return hasRoom ? Pixel{ours.x + width + between, ours.y} : Pixel{ours.x + step, ours.y + step};
}

/// Feeds the shell with the user's events, the script's and the clock's, and keeps the window's
/// title, size and picture in step with it. With nothing to wait for it sets no timer, and sleeps.
class WindowLoop {
public:
    WindowLoop(const Program& program, const ShellOptions& options, const WindowScale& scale,
               Size room)
        : shell_(std::in_place, program, options,
                 Host{.demonstrate =
                          [this, scale](const Question& question) {
                              const auto width = static_cast<int>(frame_.width * scale.zoom);
                              startAnotherCopy(argumentsFor(question.number, placeBeside(width)));
                          },
                      .record = remote.record,
                      .zoom = scale.zoom,
                      .textScale = scale.text}),
          script_(options.script.begin(), options.script.end()),
          polls_(program.poll || !options.record.empty()),
          keepsPointer_(options.keepsPointer),
          widestFrame_(static_cast<int>(room.width / scale.zoom)),
          frame_(shell_->frameSize()),
          title_(shell_->title()) {}

    void run(const Program& program, Pixel position) {
        remote.play = [this](const Script& script) { play(script); };
        remote.inputState = [this] { return shell_->inputState(); };
        runGlutWindow(title_, frame_,
                      {.display = [this] { display(); },
                       .reshape = [this](Size frame) { reshape(frame); },
                       .input = [this](const Event& event) { input(event); },
                       .timer = [this] { timer(); },
                       .close = [this] { close(); },
                       .onGlutCall = program.onGlutCall,
                       .enter = [&] { enter(program); }},
                      position);
        if (!successor_.empty()) {
            startOver(successor_);
        }
    }

private:
    void display() {
        if (!shell_) {
            return;
        }
        if (!lastStep_) {  // the window is up, so the script can start
            lastStep_ = Clock::now();
            step();
        }
        followFocus();
        shell_->draw();
        follow();
    }

    void reshape(Size frame) {
        frame_ = frame;
        if (shell_ && (!resizeDeadline_ || frame == frameToAskFor())) {
            acceptFrame();
        }
    }

    void handle(const Script& events) {
        for (const Event& event : events) {
            try {
                shell_->handle(event);
            } catch (const FileError& error) {  // a screenshot that fails must not cost the drawing
                std::cerr << error.what() << '\n';
            }
        }
    }

    void play(const Script& script) {
        handle(script);
        follow();
    }

    void input(Event event) {
        if (!shell_ || (keepsPointer_ && std::holds_alternative<MouseMove>(event))) {
            return;
        }
        if (const auto* down = std::get_if<MouseDown>(&event); down && keepsPointer_) {
            keepsPointer_ = false;
            event = MouseMove{down->position};  // this click only takes the pointer over
        }
        step();
        handle(keys_.translate(pointer_.translate(event, frame_), shell_->bindsShift(),
                               [this](const Key& key) { return shell_->repeats(key); }));
        if (std::holds_alternative<MouseDown>(event)) {  // a click may take the pointer
            followFocus();
        }
        follow();
    }

    void enter(const Program& program) {
        pointer_.forgetPosition();
        if (shell_ && program.holdsPointer && !pointer_.isHeld()) {
            shell_->handle(MouseMove{pointerOutside});
        }
    }

    void timer() {
        wakeUp_.reset();
        if (!shell_) {
            return;
        }
        if (resizeDeadline_ && Clock::now() >= *resizeDeadline_) {
            acceptFrame();
        }
        step();
        followFocus();
        if (Clock::now() >= nextSave_) {
            saveSoFar();
        }
        follow();
    }

    /// Saved as it grows, since a lost X connection ends a program with no warning.
    void saveSoFar() {
        try {
            shell_->saveRecording();
            hasSaveFailed_ = false;
        } catch (const FileError& error) {
            if (!std::exchange(hasSaveFailed_, true)) {
                std::cerr << error.what() << "\nThe recording goes on, and will be saved again.\n";
            }
        }
        nextSave_ = Clock::now() + (hasSaveFailed_ ? savePatience : pollTime);
    }

    void close() {
        if (shell_) {
            shell_->saveRecording();
            shell_.reset();
        }
    }

    /// GLUT does not tell when the keyboard goes to another window, nor of keys released there.
    void followFocus() {
        const bool isHolding = shell_->holdsPointer() || !keys_.empty();
        const bool hasFocus = isHolding && windowHasKeyboard();
        pointer_.hold(hasFocus && shell_->holdsPointer());
        if (!hasFocus) {
            for (const Event& release : keys_.releaseAll()) {
                shell_->handle(release);
            }
        }
    }

    void acceptFrame() {
        resizeDeadline_.reset();
        shell_->handle(Resize{shell_->pictureSizeIn(frame_)});
        grantedFor_ = shell_->frameSize();
    }

    /// If the F2 panel has no room on the screen, it takes a part of the picture's. A script's
    /// picture stays as it is.
    [[nodiscard]] Size frameToAskFor() const {
        const Size frame = shell_->frameSize();
        const bool givesWay = script_.empty() && shell_->inputState().showsAnswers;
        const int widest = std::max(widestFrame_, frame_.width);
        return {givesWay ? std::min(frame.width, widest) : frame.width, frame.height};
    }

    [[nodiscard]] bool needsResize() const { return shell_->frameSize() != grantedFor_; }

    /// Gives the shell the time that has passed, and the script's events that are due.
    void step() {
        if (!lastStep_) {
            return;
        }
        const auto elapsed = std::chrono::floor<milliseconds>(Clock::now() - *lastStep_);
        *lastStep_ += elapsed;
        milliseconds time = std::min(elapsed, longestStep);
        if (script_.empty()) {
            shell_->handle(Wait{time});
        }
        while (!script_.empty() && !needsResize() && !shell_->wantsToQuit()) {
            if (auto* wait = std::get_if<Wait>(&script_.front())) {
                const milliseconds spent = std::min(time, wait->time);
                shell_->handle(Wait{spent});
                time -= spent;
                wait->time -= spent;
                if (wait->time > 0ms) {
                    return;
                }
            } else {
                shell_->handle(script_.front());
            }
            script_.pop_front();
        }
    }

    void follow() {
        if (shell_->wantsToQuit() || DeferredInterruption::isPending()) {
            if (shell_->nextQuestion()) {
                successor_ = argumentsFor(*shell_->nextQuestion(), windowPosition(),
                                          {script_.begin(), script_.end()});
            }
            close();
            closeWindow();
            return;
        }
        if (shell_->title() != title_) {
            title_ = shell_->title();
            setWindowTitle(title_);
        }
        if (needsResize() && !resizeDeadline_ && frameToAskFor() == frame_) {
            acceptFrame();
        } else if (needsResize() && !resizeDeadline_) {
            resizeDeadline_ = Clock::now() + resizePatience;
            requestWindowSize(frameToAskFor());
        }
        if (shell_->needsRedisplay()) {
            postRedisplay();
        }
        if (shell_->isMoving() || !script_.empty() || resizeDeadline_) {
            wakeAfter(frameTime);
        } else if (polls_ || shell_->holdsPointer() || !keys_.empty()) {
            wakeAfter(pollTime);
        }
    }

    void wakeAfter(milliseconds delay) {
        if (!wakeUp_ || Clock::now() + delay < *wakeUp_) {
            wakeUp_ = Clock::now() + delay;
            startTimer(delay);
        }
    }

    std::optional<Shell> shell_;  ///< ends with the window, while its OpenGL context is still there
    std::deque<Event> script_;
    Arguments successor_;  ///< of the copy that takes over when the window has closed
    HeldKeys keys_;
    HeldPointer pointer_;
    bool polls_;
    bool keepsPointer_;
    int widestFrame_;  ///< that fits on the screen
    Size frame_;
    Size grantedFor_ = frame_;  ///< the last frame that the shell wanted and the window answered
    std::string title_;
    std::optional<Clock::time_point> lastStep_;
    std::optional<Clock::time_point> resizeDeadline_;
    std::optional<Clock::time_point> wakeUp_;
    Clock::time_point nextSave_;
    bool hasSaveFailed_ = false;
};

}  // namespace

void runInWindow(const Program& program, const ShellOptions& options) {
    std::optional<DeferredInterruption> recordingSurvivesCtrlC;
    if (!options.record.empty()) {
        recordingSurvivesCtrlC.emplace();
    }
    const bool showsAnswer = options.questionRequest.opened.has_value();
    const bool hasScript = showsAnswer || !options.script.empty() || !options.record.empty();
    const Desktop desktop = describeDesktop();
    const WindowScale scale = scaleFor(desktop, options.size, showsAnswer ? Texts::panelWidth : 0,
                                       hasScript            ? SizedBy::Events
                                       : options.hasOwnSize ? SizedBy::Option
                                                            : SizedBy::Program);
    ShellOptions scaled = options;
    scaled.size = scale.picture;
    magnifyWindow(scale.zoom);
    WindowLoop(program, scaled, scale, desktop.room).run(program, options.position);
}

}  // namespace irg
