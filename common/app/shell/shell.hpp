// Stands between a program and wherever it runs. Real events and scripted ones, in a window or
// off-screen, all pass through handle(), which is why they end in the same picture.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "app/program.hpp"
#include "app/window/remote.hpp"

#include "program_clock.hpp"
#include "question_browser.hpp"
#include "recording.hpp"
#include "shell_options.hpp"

namespace irg {

class PanelLayer;
class Texts;

/// What differs between a window and off-screen. All are optional.
struct Host {
    /// Makes an OpenGL context with a frame of this size current.
    std::function<void(Size)> prepare;
    /// Shows a question's demonstration without disturbing what the user has drawn.
    std::function<void(const Question&)> demonstrate;
    /// Hears each event that --record would write.
    std::function<void(const Event&)> record;
    double zoom = 1;       ///< the screen's pixels for one of the picture's, each way
    double textScale = 1;  ///< the picture's pixels for one of the text's
};

class Shell {
public:
    /// The program and the options must outlive the shell.
    Shell(const Program& program, const ShellOptions& options, Host host);
    ~Shell();

    void handle(const Event& event);

    /// Draws the picture and what is over and beside it.
    void draw(FrameUse use = FrameUse::Window);

    /// Waits until the picture is complete, and writes it.
    void savePicture(const std::filesystem::path& path);
    void saveRecording();

    /// The picture and the panel beside it.
    [[nodiscard]] Size frameSize() const;
    /// The picture that leaves room for the panel in such a frame.
    [[nodiscard]] Size pictureSizeIn(Size frame) const;
    [[nodiscard]] std::string title() const;

    [[nodiscard]] bool needsRedisplay() const;
    /// Whether the passing of time changes the picture.
    [[nodiscard]] bool isMoving() const { return clock_.isMoving(); }
    [[nodiscard]] bool wantsToQuit() const;
    /// If it wants to quit only to start over with another question: that question's number.
    [[nodiscard]] const std::optional<std::string>& nextQuestion() const { return nextQuestion_; }
    [[nodiscard]] bool holdsPointer() const;
    /// Whether Shift is a key to hold, like any other, and so should not change what others mean.
    [[nodiscard]] bool bindsShift() const;
    /// Whether the keyboard's repeats of this key count as further presses.
    [[nodiscard]] bool repeats(const Key& key) const;
    [[nodiscard]] InputState inputState() const;

private:
    bool handleUnrecorded(const Event& event);
    bool handleOverlays(const Event& event);
    bool handlePanels(const Event& event);
    void record(Event event);
    void followPointer(const Event& event);
    void dispatch(const Event& event);
    void repaint();
    void resize(Size size);
    void passTime(const Wait& wait);
    void drawPicture() const;
    [[nodiscard]] bool hasDrawing() const;
    [[nodiscard]] bool hasText() const;

    const Program& program_;
    Host host_;
    ProgramClock clock_;
    Size size_;
    std::optional<Pixel> pointer_;
    bool showsHelp_ = false;
    bool hasChanged_ = true;
    bool wantsToQuit_ = false;
    QuestionBrowser browser_;
    /// Whether browsing brings each question's picture too. Only a picture that is a demonstration
    /// already is given up for that, and not while it is being recorded.
    bool followsQuestions_;
    std::optional<std::string> nextQuestion_;
    std::optional<Recording> recording_;
    /// For each zoom. Made when first needed, since loading fonts takes time.
    std::map<double, std::unique_ptr<Texts>> texts_;
    std::unique_ptr<PanelLayer> panels_;
};

}  // namespace irg
