#include "hints.hpp"

#include "pixels.hpp"

namespace check {
namespace {

constexpr const char* unchanged = "The picture is as it was before the input.";

/// Fills each lone row or column of one colour with its neighbour. Points on whole coordinates
/// leave such stripes with some drivers and not with others.
irg::Image withoutStripes(irg::Image image) {
    const auto mend = [&](int count, int length, auto pixelAt) {
        const auto isAll = [&](int line, irg::Color color) {
            int along = 0;
            while (along < length && image[pixelAt(line, along)] == color) {
                ++along;
            }
            return along == length;
        };
        for (int line = 1; line + 1 < count; ++line) {
            const irg::Color color = image[pixelAt(line, 0)];
            if (isAll(line, color) && !isAll(line - 1, color) && !isAll(line + 1, color)) {
                for (int along = 0; along < length; ++along) {
                    image[pixelAt(line, along)] = image[pixelAt(line - 1, along)];
                }
            }
        }
    };
    const irg::Size size = image.size();
    mend(size.height, size.width, [](int y, int x) { return irg::Pixel{x, y}; });
    mend(size.width, size.height, [](int x, int y) { return irg::Pixel{x, y}; });
    return image;
}

}  // namespace

Finding explained(Finding found, const Comparison& comparison, const Evidence& evidence,
                  Detail detail) {
    const irg::Image& actual = evidence.actual.picture;
    const auto wouldDo = [&](const irg::Image& changed) {
        return changed != actual &&
               comparison.compare({evidence.expected, {changed}, changed, evidence.tolerance})
                       .verdict != Verdict::Fail;
    };
    const auto rename = [&](Symptom symptom, const char* hint) {
        found.symptoms = {symptom};
        found.hint = hint;
    };
    if (isBlank(actual) && !isBlank(evidence.expected.picture)) {
        rename(Symptom::Blank, "Nothing is drawn.");
    } else if (wouldDo(withoutStripes(actual))) {
        found.verdict = Verdict::Look;
        found.hint = "The picture is right but for stripes; see gluOrtho2D in section 10.2.1.";
    } else if (actual == evidence.before) {
        const bool isNews = found.symptoms.insert(Symptom::Unchanged).second;
        found.hint += isNews ? std::string(" ") + unchanged : "";
    } else if (detail == Detail::Full && wouldDo(upsideDown(actual))) {
        rename(Symptom::Flipped, "y is flipped: the picture is upside down.");
    } else if (detail == Detail::Full && wouldDo(mirrored(actual))) {
        rename(Symptom::Flipped, "x is flipped: the picture is a mirror image.");
    }
    return found;
}

Finding requireChange(const Evidence& evidence) {
    return evidence.actual.picture == evidence.before ? failure(Symptom::Unchanged, unchanged)
                                                      : Finding{};
}

}  // namespace check
