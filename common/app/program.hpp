// All that the shell needs to know about a windowed program. A lab's main() fills one in and
// hands it to run(). Data flows one way: event, binding, model, redisplay, display.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/command_line.hpp"
#include "events/binding.hpp"
#include "image/annotations.hpp"

namespace irg {

class Painter;

/// A window wants its picture soon, and a file wants it finished.
enum class FrameUse { Window, File };

/// Only the name is required.
struct Program {
    std::string name;     ///< with its subcommand, if it is one: "lab11_fractals ifs"
    std::string summary;  ///< one sentence for --help
    std::string example;  ///< the arguments of a command worth trying
    Size size{640, 480};

    /// Its own; the shell adds the shared ones.
    std::vector<Option> options;
    /// Called once, after the options and before any event: the place to load files.
    std::function<void()> start;

    std::vector<Binding> bindings;
    /// Called after start(), and whenever the picture's size changes.
    std::function<void(Size)> resize;

    /// For the title bar and the F1 overlay.
    std::function<std::string()> modes;
    /// Draws with OpenGL. The viewport is set, and all other state is as OpenGL starts.
    std::function<void()> display;
    std::function<Annotations()> annotations;

    /// For a picture computed on the CPU. The shell draws it, and `display` then draws over it,
    /// unless `hasDrawing` says that there is nothing to add: then --out needs no OpenGL at all.
    Painter* painter = nullptr;
    std::function<bool()> hasDrawing;

    /// Called about four times a second, to watch a file. Returns whether the picture changed.
    std::function<bool()> poll;

    /// Gets each step of the clock, in seconds, for as long as `isAnimated` says so.
    std::function<void(double seconds)> animate;
    std::function<bool()> isAnimated;

    /// Dear ImGui windows over the picture. What they use of the mouse and keys, no binding sees.
    std::function<void()> panels;

    /// While true, the pointer is hidden and moves on past the window's edges. The program must
    /// list a key that ends this; it also pauses while another window has the keyboard.
    std::function<bool()> holdsPointer;

    std::function<bool()> wantsToQuit;
    /// Called last, while the OpenGL context is still there: the place to free what lives in it.
    std::function<void()> stop;

    /// Told of each callback as GLUT calls it: the function that registered it, such as
    /// "glutMouseFunc", and its arguments. Scripted events and --out do not pass through GLUT.
    std::function<void(const std::string&, const std::vector<int>&)> onGlutCall;

    /// Whether the reference engine was asked for, but the lesson cannot draw this view.
    std::function<bool()> isBeyondTheLesson;

    /// Called after each event and each step of the clock. Returns whether it has asked the painter
    /// for a new picture: see repaintOnChange().
    std::function<bool()> repaint;

    /// Called before each frame is drawn.
    std::function<void(FrameUse)> onFrame;
};

/// The whole of main(): reads the command line, then opens a window or writes a picture.
int run(const Program& program, int argc, const char* const* argv);

/// The same without the handling of errors and of --question, for a program with subcommands.
int runWithArguments(const Program& program, const Arguments& arguments);

}  // namespace irg
