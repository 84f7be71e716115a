// For the checks of what draws: pixels as characters, and pictures as files.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "app/drawing.hpp"
#include "mesh/object_model.hpp"

#include "expect.hpp"

namespace learn {

/// Shows both as grids of characters, around the first difference. Their order does not matter.
void expectPixels(std::vector<irg::Pixel> actual, std::vector<irg::Pixel> expected,
                  std::string_view advice);

/// What rounding may do to a picture.
struct Leeway {
    int reach = 1;   ///< how many pixels a line or an outline may move
    int levels = 3;  ///< how far a colour may be off, of 255
    int strays = 3;  ///< how many pixels may be wrong all the same
};

/// The picture that one mistake gives.
struct Lookalike {
    std::function<irg::Image()> draw;
    std::string advice;
};

bool areAlike(const irg::Image& actual, const irg::Image& expected, Leeway leeway = {});

/// On failure it writes both pictures, and their difference. `advice` is for a picture that is
/// like none of the mistakes.
void expectPicture(const irg::Image& actual, const irg::Image& expected, std::string_view advice,
                   const std::vector<Lookalike>& mistakes = {}, Leeway leeway = {});

/// The advice for the picture that ends a week.
inline constexpr std::string_view wholeWeek =
    "This runs the other tasks of the week too. If one of them fails, mend that one first.";

/// Black on white. Pixels outside the picture are left out.
irg::Image pictureOf(const std::vector<irg::Pixel>& pixels, irg::Size size);

/// Adds the pixels along a line, with no use of Bresenham's algorithm.
void addLine(std::vector<irg::Pixel>& pixels, glm::dvec2 from, glm::dvec2 to);

/// What OpenGL draws, in red on green, from the state in which it starts.
irg::Image drawn(const std::function<void()>& draw);

/// The course's camera, by GLM, for column vectors.
inline constexpr glm::dvec3 manualsEye{3, 4, 1};
glm::dmat4 viewFrom(glm::dvec3 eye);
glm::dmat4 projection();
void loadMatrices(const glm::dmat4& projection, const glm::dmat4& modelView);

/// The outlines of the faces that are marked visible.
irg::Image outlinesOf(const irg::ObjectModel& body, glm::dvec3 eye,
                      const glm::dmat4& lens = projection());

}  // namespace learn
