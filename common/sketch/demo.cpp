#include "demo.hpp"

#include <algorithm>
#include <memory>

#include "app/drawing.hpp"
#include "text/words.hpp"

#include "draw_sketch.hpp"

namespace irg {
namespace {

struct Stage {
    std::vector<Demo> demos;
    const Demo* shown = nullptr;
    Size size;
    Annotations words;  ///< of the sketch that was drawn last

    [[nodiscard]] bool takes(const Event& event) const {
        const auto* down = std::get_if<MouseDown>(&event);
        return shown != nullptr && shown->click && down != nullptr && down->button == Button::Left;
    }

    /// For an event that the lab has acted on.
    void closeUnlessFollowed(const Event& event) {
        const auto* down = std::get_if<KeyDown>(&event);
        if (shown != nullptr && shown->follows && down != nullptr &&
            std::ranges::count(splitWords(*shown->follows), down->key.name()) == 0) {
            shown = nullptr;
        }
    }

    bool handle(const Event& event) {
        if (const auto* resized = std::get_if<Resize>(&event)) {
            size = resized->size;
        }
        if (takes(event)) {
            shown->click(std::get<MouseDown>(event).position, size);
            return true;
        }
        return shown != nullptr && shown->showsEvents;
    }

    void draw() {
        if (shown->display) {
            const CleanState clean(size);
            shown->display(size);
        } else {
            clearTo(ink::paper);
        }
        Sketch sketch = shown->sketch ? shown->sketch(size) : Sketch{};
        drawSketch(sketch, size);
        words = std::move(sketch.annotations);
    }
};

void addBindings(std::vector<Binding>& bindings, const std::shared_ptr<Stage>& stage) {
    for (Binding& binding : bindings) {
        if (binding.handle) {
            binding.handle = [stage, handle = binding.handle](const Event& event) {
                if (stage->takes(event) || !handle(event)) {
                    return false;
                }
                stage->closeUnlessFollowed(event);
                return true;
            };
        }
    }
    bindings.push_back({.handle = [stage](const Event& event) { return stage->handle(event); }});
    for (const Demo& demo : stage->demos) {
        bindings.push_back(onPress(demo.key, "show " + demo.help, [stage, chosen = &demo] {
            stage->shown = stage->shown == chosen ? nullptr : chosen;
        }));
    }
}

}  // namespace

Program withDemos(Program program, std::vector<Demo> demos, std::vector<Binding> controls) {
    const auto stage = std::make_shared<Stage>(Stage{.demos = std::move(demos)});
    addBindings(program.bindings, stage);
    std::ranges::move(controls, std::back_inserter(program.bindings));

    program.display = [stage, own = program.display] { stage->shown ? stage->draw() : own(); };
    program.annotations = [stage, own = program.annotations] {
        return stage->shown ? stage->words : own ? own() : Annotations{};
    };
    program.modes = [stage, own = program.modes] {
        return own() + (stage->shown ? ", " + stage->shown->name : "");
    };
    return program;
}

Program withSketch(Program program, const Size& size, const std::function<Sketch()>& sketch) {
    program.display = [sketch, &size] { drawSketch(sketch(), size); };
    program.hasDrawing = [sketch] { return !sketch().shapes.empty(); };
    program.annotations = [sketch] { return sketch().annotations; };
    return program;
}

std::vector<Binding> withStepKeys(const std::string& help, const std::function<void(int)>& step,
                                  std::vector<Binding> others) {
    others.insert(others.begin(), {onKey("left", help, [step] { step(-1); }),
                                   onKey("right", help, [step] { step(1); })});
    return others;
}

}  // namespace irg
