// Measures how a program's picture deviates from ours as a whole, and makes ours deviate alike.
#pragma once

#include <glm/vec2.hpp>

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mesh/object_model.hpp"

#include "comparisons.hpp"

namespace check {

/// A deviation, as a sentence for the student. Checks that show the same one give the same topic.
struct Note {
    std::string topic;
    std::string text;
    std::string charged;  ///< the check that fails for it; if empty, the first that shows it
};

inline constexpr const char* silenceTopic = "silence";

/// Learns which hue a program draws for each of ours, and holds it to that.
class Palette {
public:
    /// Our picture in the program's hues, as far as the comparisons heed them.
    irg::Image recoloured(const irg::Image& ours, const irg::Image& theirs,
                          const std::vector<const Comparison*>& comparisons);
    [[nodiscard]] std::vector<Note> notes() const;

private:
    using Hues = std::map<std::string_view, irg::Color>;  ///< theirs, by the name of ours
    Hues inks_;
    Hues backgrounds_;
};

/// The colours that another light or material gives a lit body, as a function of our red.
struct Tinting {
    glm::dvec3 base{};
    glm::dvec3 slope{};
    irg::Color brightest;  ///< of ours

    /// Nothing if their body is hardly lit at all, which is no small deviation.
    static std::optional<Tinting> between(const irg::Image& ours, const irg::Image& theirs);

    [[nodiscard]] irg::Color of(irg::Color ours) const;
    [[nodiscard]] irg::Image of(irg::Image ours) const;
    [[nodiscard]] Note note() const;
};

/// In degrees, as section 6.2.3 has it.
inline constexpr double startAngle = 18.4349488;

/// How labs 6, 7 and 9 look at the body.
struct View {
    double angle = startAngle;  ///< of the eye on its circle
    glm::dvec2 scale{1};        ///< of the picture, about its middle
};

/// The view in which the normalised body has the picture's outline. Where several fit, as for a
/// cube, it is the one nearest to `likely`.
View viewOf(const irg::ObjectModel& body, const irg::Image& picture, double likely);

/// Cut or padded on all sides.
irg::Image centred(const irg::Image& picture, irg::Size size);

}  // namespace check
