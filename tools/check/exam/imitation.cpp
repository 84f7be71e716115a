#include "imitation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "../judge/pixels.hpp"
#include "mesh/obj_reader.hpp"

namespace check {
namespace {

using enum Deviation::Kind;

constexpr double radian = 57.29578;

bool isPress(const irg::Event& event, const irg::Key& key) {
    return event == irg::Event(irg::KeyDown{key});
}

void dropKeys(irg::Script& script, std::initializer_list<irg::Key> keys) {
    for (const irg::Key& key : keys) {
        std::erase(script, irg::Event(irg::KeyDown{key}));
        std::erase(script, irg::Event(irg::KeyUp{key}));
    }
}

template <class... Kinds>
void drop(irg::Script& script) {
    std::erase_if(script, [](const irg::Event& event) {
        return (std::holds_alternative<Kinds>(event) || ...);
    });
}

std::span<const irg::Event> eventsBefore(const irg::Script& script, std::size_t shot) {
    return {script.begin(), std::ranges::find_if(script, [&](const irg::Event& event) {
                return std::holds_alternative<irg::Shot>(event) && shot-- == 0;
            })};
}

/// Our lab always zooms 16 times, so it is started in the view that the clicks would lead to.
void zoomBy(int factor, Recipe& recipe, std::size_t shot) {
    struct Part {
        glm::dvec2 centre;
        glm::dvec2 span;
    };
    std::vector<Part> stack{{{-0.5, 0}, {3, 2.4}}};
    for (const irg::Event& event : eventsBefore(recipe.script, shot)) {
        if (const auto* click = std::get_if<irg::MouseDown>(&event)) {
            const glm::dvec2 off(click->position.x / (recipe.size.width - 1.0) - 0.5,
                                 0.5 - click->position.y / (recipe.size.height - 1.0));
            stack.push_back({stack.back().centre + off * stack.back().span,
                             stack.back().span / static_cast<double>(factor)});
        } else if (stack.size() > 1 && (isPress(event, "x") || isPress(event, "esc"))) {
            stack.resize(isPress(event, "x") ? stack.size() - 1 : 1);
        }
    }
    drop<irg::MouseDown, irg::MouseUp>(recipe.script);
    recipe.options.emplace_back("--view");
    for (const int axis : {0, 1}) {
        for (const double side : {-0.5, 0.5}) {
            recipe.options.push_back(
                fmt::format("{:.12f}", stack.back().centre[axis] + side * stack.back().span[axis]));
        }
    }
}

/// From -180 to 180.
double shortest(double degrees) {
    return std::remainder(degrees, 360);
}

/// As a programmer would have written it, which is nearer to the truth than we can measure.
std::string degrees(double angle) {
    const double round = 5 * std::round(shortest(angle) / 5);
    return fmt::format(
        "{}°", std::lround(std::abs(shortest(angle - round)) < 1 ? round : shortest(angle)));
}

std::string stepSentence(double step) {
    if (step == -1) {
        return "The keys r and l are swapped.";
    }
    return fmt::format(
        "Each r or l turns the eye by {}{}, and should turn it by 1°.",
        std::abs(step) == radian ? "one radian (57.3°)" : fmt::format("{:g}°", std::abs(step)),
        step < 0 ? " the wrong way" : "");
}

}  // namespace

std::vector<int> valuesOf(const Deviation& deviation) {
    switch (deviation.kind) {
    case Limit:
        return {8, 10, 16, 20, 25, 32, 50, 64, 256, 512, 1024, 4096};
    case Zoom:
        return {2, 3, 4, 5, 8, 10, 32};
    default:
        return {1};
    }
}

Imitation::Imitation(const Check& check, Likeness likeness, Reference& reference, irg::Size size)
    : likeness_(std::move(likeness)),
      reference_(&reference),
      recipe_(check, *likeness_.allowance, size) {
    if (valueOf(Pointer) != 0) {
        drop<irg::MouseMove>(recipe_.script);
    }
    if (const int limit = valueOf(Limit)) {
        recipe_.options.insert(recipe_.options.end(), {"--limit", std::to_string(limit)});
    }
}

/// 0 if the program is not taken to have this deviation.
int Imitation::valueOf(Deviation::Kind kind) const {
    for (const auto& [deviation, value] : likeness_.deviations) {
        if (deviation->kind == kind) {
            return value;
        }
    }
    return 0;
}

int Imitation::reach() const {
    // Our eye stands only on whole degrees, and half a degree moves a vertex this far.
    return usualReach + (eyeNotes().empty() ? 0 : 1 + recipe_.size.width / 600);
}

void Imitation::followEye(Recipe& recipe, const Moment& moment) {
    Sighting now{.moment = moment.index};
    for (const irg::Event& event : eventsBefore(recipe.script, moment.index)) {
        const int turn = isPress(event, "r") ? 1 : isPress(event, "l") ? -1 : 0;
        if (turn != 0 || isPress(event, "esc")) {
            ++now.keys;
            now.turns = turn == 0 ? 0 : now.turns + turn;
        }
    }
    if (sightings_.empty() ||
        (sightings_.back().keys != now.keys && moment.actual.picture != moment.before)) {
        irg::ObjectModel body = irg::readObj(recipe.check->input);
        body.normalize();
        now.view = viewOf(body, moment.actual.picture, startAngle + now.turns);
        sightings_.push_back(now);
    } else if (sightings_.back().keys != now.keys) {
        return;  // an eye that stands still has no other step: it is left to be found wrong
    }
    const View& view = sightings_.back().view;
    dropKeys(recipe.script, {"r", "l", "esc"});
    const auto turns = std::lround(shortest(view.angle - startAngle));
    const irg::Key key = turns < 0 ? "l" : "r";
    for (int press = 0; press < std::abs(turns); ++press) {
        recipe.script.insert(recipe.script.begin(), {irg::KeyDown{key}, irg::KeyUp{key}});
    }
    const glm::ivec2 size =
        glm::round(view.scale * glm::dvec2(recipe.size.width, recipe.size.height));
    recipe.size = {size.x, size.y};
}

void Imitation::retract(const Moment& moment) {
    std::erase_if(sightings_, [&](const Sighting& seen) { return seen.moment == moment.index; });
}

Observation Imitation::expectedAt(const Moment& moment) {
    const irg::Image& actual = moment.actual.picture;
    Recipe recipe = recipe_;
    if (const int factor = valueOf(Zoom)) {
        zoomBy(factor, recipe, moment.index);
    }
    if (valueOf(Eye) != 0 && !recipe.check->input.empty()) {
        followEye(recipe, moment);
    }
    Observation expected = reference_->observation(recipe, moment.index);
    irg::Image& picture = expected.picture;
    if (recipe.size != recipe_.size) {
        picture = centred(picture, recipe_.size);
    }
    if (picture.size() != actual.size() || actual.pixels().empty()) {
        return expected;
    }
    if (valueOf(UpsideDown) != 0) {
        picture = upsideDown(picture);
    }
    if (valueOf(Colours) != 0) {
        picture = palette_.recoloured(picture, actual, moment.expectation->comparisons);
    }
    if (valueOf(Tint) != 0) {
        tinting_ = tinting_ ? tinting_ : Tinting::between(picture, actual);
        picture = tinting_ ? tinting_->of(picture) : picture;
    }
    return expected;
}

std::vector<Note> Imitation::eyeNotes() const {
    std::vector<Note> notes;
    const auto isAt = [](const Sighting& seen, double angle) {
        return std::abs(shortest(seen.view.angle - angle)) < 1.3;
    };
    const auto scaled = std::ranges::find_if(
        sightings_, [](const Sighting& seen) { return seen.view.scale != glm::dvec2(1); });
    if (scaled != sightings_.end()) {
        notes.push_back(
            {"scale",
             fmt::format(
                 "The body is drawn {:.2f} times as wide and {:.2f} times as high as it should be.",
                 scaled->view.scale.x, scaled->view.scale.y)});
    }
    double start = startAngle;
    if (!sightings_.empty() && sightings_[0].keys == 0 && !isAt(sightings_[0], start)) {
        start = sightings_[0].view.angle;
        notes.push_back(
            {"start", fmt::format("The eye starts at an angle of {}, and should start at 18.43°.",
                                  degrees(start))});
    }
    std::vector<double> steps{1, -1, radian, -radian, 0.5, 0.1};
    for (int whole = 2; whole <= 45; ++whole) {
        steps.insert(steps.end(), {1.0 * whole, -1.0 * whole});
    }
    // An eye may stand at (3, 4, 1) until a key first computes it from the program's angle.
    for (const double base : {start, 0.0, startAngle * radian}) {
        const auto step = std::ranges::find_if(steps, [&](double tried) {
            return std::ranges::all_of(sightings_, [&](const Sighting& seen) {
                return isAt(seen, base + seen.turns * tried) ||
                       (seen.turns == 0 && isAt(seen, start));
            });
        });
        if (step == steps.end()) {
            continue;
        }
        if (base != start) {
            notes.push_back(
                {"jump",
                 fmt::format(
                     "The keys turn the eye from an angle of {}, and not from where it starts.",
                     degrees(base))});
        }
        if (*step != 1) {
            notes.push_back({"step", stepSentence(*step)});
        }
        return notes;
    }
    const Sighting& astray = *std::ranges::find_if_not(
        sightings_, [&](const Sighting& seen) { return isAt(seen, start + seen.turns); });
    notes.push_back(
        {"step",
         fmt::format("After {} the eye is at {}, and should be at {}.",
                     astray.turns == 0 ? "ESC"
                                       : fmt::format("{} presses of {}", std::abs(astray.turns),
                                                     astray.turns < 0 ? 'l' : 'r'),
                     degrees(astray.view.angle), degrees(start + astray.turns))});
    return notes;
}

std::vector<Note> Imitation::notesOf(Deviation::Kind kind, int value) const {
    switch (kind) {
    case Colours:
        return palette_.notes();
    case Tint:
        return tinting_ ? std::vector{tinting_->note()} : std::vector<Note>();
    case Eye:
        return eyeNotes();
    case Pointer:
        return {{"pointer", "The drawing does not follow the pointer between clicks."}};
    case Silence:
        return {{silenceTopic, "No message is printed where the manual asks for one."}};
    case UpsideDown:
        return {{"upside-down", "y is flipped: the picture is upside down."}};
    case Limit:
        return {
            {"limit", fmt::format("The iteration limit is about {}, and should be 128.", value)}};
    case Zoom:
        return {{"zoom",
                 fmt::format("A click zooms in {} times, and should zoom in 16 times.", value)}};
    }
    return {};
}

std::vector<Note> Imitation::notes() const {
    std::vector<Note> all;
    for (const auto& [deviation, value] : likeness_.deviations) {
        for (const Note& note : notesOf(deviation->kind, value)) {
            all.push_back({note.topic, note.text, deviation->charged});
        }
    }
    return all;
}

}  // namespace check
