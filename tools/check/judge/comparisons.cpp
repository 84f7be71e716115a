#include "comparisons.hpp"

#include <array>

#include "console.hpp"
#include "fractals.hpp"
#include "hints.hpp"
#include "ink.hpp"
#include "shades.hpp"
#include "swatch.hpp"

namespace check {
namespace {

template <Place place>
Finding says(const Evidence& evidence) {
    return comparePlace(place, evidence.actual.output);
}

constexpr auto ofPicture = Comparison::Source::Picture;
constexpr auto ofConsole = Comparison::Source::Console;

constexpr auto table = std::to_array<Comparison>({
    {"shapes", ofPicture, compareShapes},
    {"colours", ofPicture, compareColors},
    {"lines", ofPicture, compareLines},
    {"red", ofPicture, compareRed},
    {"background", ofPicture, compareBackground},
    {"swatch", ofPicture, compareSwatchColor},
    {"swatch-size", ofPicture, compareSwatchSize},
    {"shades", ofPicture, compareShades},
    {"body", ofPicture, compareBody},
    {"light", ofPicture, compareLight},
    {"zoomed", ofPicture, compareZoomed},
    {"palette", ofPicture, comparePalette},
    {"cloud", ofPicture, compareCloud},
    {"change", ofPicture, requireChange},
    {"message", ofConsole, requireMessage},
    {"inside", ofConsole, says<Place::Inside>},
    {"boundary", ofConsole, says<Place::Boundary>},
    {"outside", ofConsole, says<Place::Outside>},
    {"model", Comparison::Source::Printout, compareModel},
    {"exit", ofConsole, requireExit},
});

}  // namespace

const Comparison printedNumbers{"numbers", ofConsole, compareNumbers};

std::span<const Comparison> comparisons() {
    return table;
}

Finding judge(const Comparison& comparison, const Evidence& evidence, Detail detail) {
    Finding finding = comparison.compare(evidence);
    if (finding.verdict == Verdict::Fail && comparison.source == ofPicture) {
        return explained(std::move(finding), comparison, evidence, detail);
    }
    return finding;
}

}  // namespace check
