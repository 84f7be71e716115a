// Linked into a lab's program, this makes it the student's: only the lesson draws, a function that
// throws stops only what called it, and F3 compares the picture with ours.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <map>
#include <mutex>
#include <optional>
#include <set>

#include "app/drawing.hpp"
#include "app/program_wrapper.hpp"
#include "painter/job_wrapper.hpp"

#include "comparison.hpp"
#include "unwritten.hpp"

namespace learn {
namespace {

using namespace irg;

enum class Step { Start, Resize, Event, Repaint, Paint, Display, Text };

/// What went wrong the last time that each step was taken. Painting has a thread of its own.
class Failures {
public:
    template <class Work>
    bool attempt(Step step, const Work& work) {
        std::string failure;
        try {
            work();
        } catch (const Unwritten& unwritten) {
            failure = std::string("Stopped: ") + unwritten.what() + ".";
        } catch (const std::exception& error) {
            if (step == Step::Start) {
                throw;  // a bad file
            }
            failure = std::string("Stopped by an exception: ") + error.what();
        }
        const std::scoped_lock lock(mutex_);
        if (!failure.empty() && printed_.insert(failure).second) {
            std::cerr << failure << '\n';
        }
        messages_[step] = failure;
        return failure.empty();
    }

    [[nodiscard]] std::string of(Step step) {
        const std::scoped_lock lock(mutex_);
        return messages_[step];
    }

    [[nodiscard]] std::string first() {
        const std::scoped_lock lock(mutex_);
        const auto found =
            std::ranges::find_if(messages_, [](const auto& m) { return !m.second.empty(); });
        return found == messages_.end() ? "" : found->second;
    }

private:
    std::mutex mutex_;
    std::map<Step, std::string> messages_;
    std::set<std::string> printed_;
};

/// One for the process, since a painter's job may outlive the wrapped program.
Failures& failures() {
    static Failures all;
    return all;
}

bool hasStarted() {
    return failures().of(Step::Start).empty();
}

/// Does nothing if the program could not start.
template <class Result, class... Parameters>
std::function<Result(Parameters...)> guarded(Step step, std::function<Result(Parameters...)> work) {
    if (!work) {
        return work;
    }
    return [=](Parameters... arguments) {
        if constexpr (std::is_void_v<Result>) {
            hasStarted() && failures().attempt(step, [&] { work(arguments...); });
        } else {
            Result result{};
            hasStarted() && failures().attempt(step, [&] { result = work(arguments...); });
            return result;
        }
    };
}

struct Window {
    Program lab;
    Comparison comparison;
    Size size;

    [[nodiscard]] bool isBeyondTheLesson() const {
        return lab.isBeyondTheLesson && guarded(Step::Text, lab.isBeyondTheLesson)();
    }

    bool handle(const Event& event) {
        const auto* down = std::get_if<KeyDown>(&event);
        const bool isHeld =
            down != nullptr && std::ranges::count(lab.bindings, down->key, &Binding::heldKey) > 0;
        if (!isHeld) {
            comparison.record(event);
        }
        bool hasChanged = false;
        const auto dispatch = [&] {
            for (const Binding& binding : lab.bindings) {
                hasChanged = (binding.handle && binding.handle(event)) || hasChanged;
            }
        };
        // A failed click or key stays on show until the next one.
        const bool isPress = down != nullptr || std::holds_alternative<MouseDown>(event);
        const bool hadFailed = !failures().first().empty();
        return hasStarted() &&
               (!failures().attempt(isPress ? Step::Event : Step::Resize, dispatch) || hasChanged ||
                (hadFailed && isPress));
    }

    void hold(const Binding& binding, const Key& key, double seconds) {
        comparison.record(KeyDown{key});
        comparison.record(Wait{std::chrono::milliseconds(std::lround(1000 * seconds))});
        comparison.record(KeyUp{key});
        guarded(Step::Event, binding.hold)(seconds);
    }

    void display() {
        {
            const CleanState clean(size);
            if (!hasStarted() || isBeyondTheLesson() || !failures().of(Step::Paint).empty()) {
                clearTo(colors::white);
            } else if (lab.display && (!lab.hasDrawing || lab.hasDrawing()) &&
                       !failures().attempt(Step::Display, lab.display)) {
                glEnd();  // it may have stopped after a glBegin
            }
        }
        comparison.draw(size);
    }

    [[nodiscard]] Annotations annotations() const {
        Annotations shown =
            lab.annotations ? guarded(Step::Text, lab.annotations)() : Annotations();
        const std::string failure = failures().first();
        if (isBeyondTheLesson()) {
            shown = {.notes = {{"This view is beyond the lesson, so your code cannot draw it."}}};
        }
        comparison.annotate(shown);
        if (!failure.empty()) {
            shown.notes.push_back({failure, Corner::BottomLeft});
        }
        return shown;
    }
};

/// The lab's rows stay for F1 and --help, and one new row hands the events to them.
std::vector<Binding> bindingsOf(const std::shared_ptr<Window>& window) {
    std::vector<Binding> bindings;
    for (const Binding& row : window->lab.bindings) {
        bindings.push_back(row);
        bindings.back().handle = nullptr;
        if (row.heldKey) {
            bindings.back().hold = [=, key = *row.heldKey](double seconds) {
                window->hold(row, key, seconds);
            };
        }
    }
    bindings.push_back({.handle = [=](const Event& event) { return window->handle(event); }});
    bindings.push_back(onPress("f3", "yours beside ours; ours; the difference; yours",
                               [=] { window->comparison.nextView(); }));
    return bindings;
}

Program wrap(const Program& lab, Arguments& arguments) {
    Program program = lab;
    if (const auto engine = std::ranges::find(program.options, "--engine", &Option::name);
        engine != program.options.end()) {
        engine->take(Arguments{"reference"});
        engine->take = [](Values) {};
        engine->help = "ignored: only your code draws";
    }
    std::erase_if(program.bindings, [](const Binding& row) { return row.choosesEngine; });
    const auto window = std::make_shared<Window>(Window{program, {lab.name, arguments}});

    program.start = guarded(Step::Start, lab.start);
    program.bindings = bindingsOf(window);
    program.resize = [window, resize = guarded(Step::Resize, lab.resize)](Size size) {
        window->size = size;
        if (resize) {
            resize(size);
        }
    };
    program.modes = guarded(Step::Text, lab.modes);
    program.poll = guarded(Step::Text, lab.poll);
    program.repaint = guarded(Step::Repaint, lab.repaint);
    program.animate = guarded(Step::Event, lab.animate);
    program.display = [window] { window->display(); };
    program.hasDrawing = nullptr;
    program.annotations = [window] { return window->annotations(); };
    if (std::getenv(bareVariable) != nullptr) {  // NOLINT(concurrency-mt-unsafe)
        program.annotations = nullptr;
    }
    return program;
}

[[maybe_unused]] const bool isInPlace = [] {
    programWrapper = wrap;
    jobWrapper = [](Painter::Job job) { return guarded(Step::Paint, std::move(job)); };
    return true;
}();

}  // namespace
}  // namespace learn
