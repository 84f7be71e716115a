#include "demos.hpp"

#include <algorithm>
#include <array>

#include "convexity.hpp"
#include "explanation.hpp"
#include "ray_test.hpp"

namespace lab05 {

std::vector<irg::Option> Demos::withOptions(std::vector<irg::Option> own) {
    constexpr std::array<std::string_view, 2> methods{"planes", "ray"};
    own.push_back(
        irg::choiceOption("--method", "planes (default) for a convex body, ray for any closed one",
                          methods, [this](std::size_t chosen) { usesRay = chosen == 1; }));
    own.push_back(irg::flagOption("--explain", "name the deciding planes or crossings", explains));
    own.push_back({"--do", "'LINES'", "take these in place of the input: 'x y z; normiraj; ...'",
                   [this](irg::Values values) {
                       input = input.value_or("") + values[0] + '\n';
                       std::ranges::replace(*input, ';', '\n');
                   }});
    std::ranges::move(irg::questionOptions(questions, request), std::back_inserter(own));
    return own;
}

bool Demos::answer(std::ostream& console) const {
    console << request.printed;
    if (!request.printed.empty() || !request.opened) {
        return !request.printed.empty();
    }
    const irg::Question& question = questions[*request.opened];
    console << question.toString() << (question.demonstration ? "\n" : "") << std::flush;
    return !question.demonstration;
}

std::string Demos::verdict(const glm::dvec3& point, const Model& model) const {
    const auto locate = usesRay ? locateByRay : locateByPlanes;
    const auto explain = usesRay ? explainRay : explainPlanes;
    const double tolerance = model.tolerance();
    return std::string(nameOf(locate(point, model.body, tolerance))) + '\n' +
           (explains ? explain(point, model.body, tolerance) : "");
}

std::optional<std::string> Demos::warning(const Model& model) const {
    if (usesRay && !isClosed(model.body)) {
        return "the surface is not closed, so the ray test can be wrong";
    }
    // Files hold about six digits, and the plane of a small face magnifies that rounding by the
    // time it reaches the far side of the body.
    if (!usesRay && !isConvex(model.body, 1e-4 * model.body.bounds().largestSpan())) {
        return "the body is not convex, or its normals point inward, so the plane test can be "
               "wrong; try --method ray";
    }
    return std::nullopt;
}

}  // namespace lab05
