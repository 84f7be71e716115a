#include "pictures.hpp"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <filesystem>

#include "image/difference.hpp"
#include "image/image_file.hpp"
#include "system/offscreen_context.hpp"

namespace learn {

using namespace irg;

void expectPixels(std::vector<Pixel> actual, std::vector<Pixel> expected, std::string_view advice) {
    const auto isBefore = [](Pixel a, Pixel b) { return a.y != b.y ? a.y < b.y : a.x < b.x; };
    std::ranges::sort(actual, isBefore);
    std::ranges::sort(expected, isBefore);
    std::vector<Pixel> wrong;
    std::ranges::set_symmetric_difference(actual, expected, std::back_inserter(wrong), isBefore);
    if (wrong.empty()) {
        return;
    }
    const std::vector<Pixel>& shown = expected.empty() ? actual : expected;
    const auto range = [&](int Pixel::*axis) {
        const auto [least, most] = std::ranges::minmax(shown, {}, axis);
        const int middle = std::clamp(wrong.front().*axis, least.*axis, most.*axis);
        const int first = std::max(least.*axis, std::min(middle - 6, most.*axis - 12));
        return std::pair(first - 2, std::min(most.*axis, first + 12) + 2);
    };
    const std::pair columns = range(&Pixel::x);
    const std::pair rows = range(&Pixel::y);
    const auto gridOf = [&](const std::vector<Pixel>& pixels) {
        std::string grid;
        for (int y = rows.first; y <= rows.second; ++y) {
            grid += fmt::format("{:>4}", y);
            for (int x = columns.first; x <= columns.second; ++x) {
                const auto same =
                    std::equal_range(pixels.begin(), pixels.end(), Pixel{x, y}, isBefore);
                const auto count = same.second - same.first;
                grid += count > 1 ? " 2" : count == 1 ? " #" : " .";
            }
            grid += '\n';
        }
        return grid;
    };
    const bool hasTwins = std::ranges::adjacent_find(actual) != actual.end();
    fail(fmt::format("the pixels, first at {} (x from {} on the left, y downward)",
                     show(wrong.front()), columns.first),
         gridOf(actual), gridOf(expected),
         fmt::format("{}{}", hasTwins ? "A 2 marks a pixel that came more than once. " : "",
                     advice));
}

bool areAlike(const Image& actual, const Image& expected, Leeway leeway) {
    return actual == expected ||
           mismatchOf(actual, expected, leeway.reach, leeway.levels).count() <= leeway.strays;
}

void expectPicture(const Image& actual, const Image& expected, std::string_view advice,
                   const std::vector<Lookalike>& mistakes, Leeway leeway) {
    if (areAlike(actual, expected, leeway)) {
        return;
    }
    const auto known = std::ranges::find_if(mistakes, [&](const Lookalike& mistake) {
        return areAlike(actual, mistake.draw(), leeway);
    });
    const Mismatch mismatch = mismatchOf(actual, expected, leeway.reach, leeway.levels);
    std::filesystem::create_directories("pictures");
    const std::string name = "pictures/" + currentTask();
    writeImage(actual, name + "-yours.png");
    writeImage(expected, name + "-expected.png");
    writeImage(pictureOf(mismatch, expected, expected[{0, 0}]), name + "-difference.png");
    const bool isEmpty =
        std::ranges::count(actual.pixels(), actual[{0, 0}]) == std::ssize(actual.pixels());
    fail(fmt::format("{} pixels, which {}-difference.png marks", mismatch.count(), name),
         name + "-yours.png", name + "-expected.png",
         fmt::format("{}{}", isEmpty ? "Your picture is empty. " : "",
                     known != mistakes.end() ? known->advice : advice));
}

Image pictureOf(const std::vector<Pixel>& pixels, Size size) {
    Image picture(size, colors::white);
    for (const Pixel pixel : pixels) {
        if (size.contains(pixel)) {
            picture[pixel] = colors::black;
        }
    }
    return picture;
}

void addLine(std::vector<Pixel>& pixels, glm::dvec2 from, glm::dvec2 to) {
    const double steps = std::min(std::ceil(glm::distance(from, to)) + 1, 1e4);
    for (int step = 0; step <= steps; ++step) {
        const glm::ivec2 nearest = glm::round(glm::mix(from, to, step / steps));
        pixels.push_back({nearest.x, nearest.y});
    }
}

Image drawn(const std::function<void()>& draw) {
    constexpr Size size{200, 200};
    static auto* const context = new OffscreenContext;  // never freed: the driver may end first
    context->makeCurrent(size);
    const CleanState clean(size);
    clearTo(colors::green);
    setColor(colors::red);
    draw();
    glm::ivec2 stacks(0);  // between glBegin and glEnd, OpenGL answers no question
    glGetIntegerv(GL_MODELVIEW_STACK_DEPTH, &stacks.x);
    glGetIntegerv(GL_PROJECTION_STACK_DEPTH, &stacks.y);
    if (stacks.x == 0) {
        glEnd();
        fail("OpenGL's state at the end", "after a glBegin", "after a glEnd",
             "A glEnd() is missing. Each glBegin needs its own.");
    }
    if (const GLenum error = glGetError(); error != GL_NO_ERROR) {
        fail("glGetError()", reinterpret_cast<const char*>(gluErrorString(error)), "no error",
             error == GL_INVALID_OPERATION
                 ? "Each glBegin needs one glEnd(). Between the two, send only vertices, colours "
                   "and normals."
                 : "A call of OpenGL has an argument that it does not take.");
    }
    expectOr("the depths of OpenGL's two stacks of matrices", glm::dvec2(stacks), glm::dvec2(1),
             "Each glPushMatrix needs a glPopMatrix.");
    return readFrame(size);
}

glm::dmat4 viewFrom(glm::dvec3 eye) {
    return glm::lookAt(eye, glm::dvec3(0), glm::dvec3(0, 1, 0));
}

glm::dmat4 projection() {
    return glm::frustum(-0.5, 0.5, -0.5, 0.5, 1.0, 100.0);
}

void loadMatrices(const glm::dmat4& projection, const glm::dmat4& modelView) {
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd(glm::value_ptr(projection));
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixd(glm::value_ptr(modelView));
}

Image outlinesOf(const ObjectModel& body, glm::dvec3 eye, const glm::dmat4& lens) {
    return drawn([&] {
        loadMatrices(lens, viewFrom(eye));
        glBegin(GL_LINES);
        for (const Face3D& face : body.faces) {
            for (int end = 1; end <= 6 && face.visible; ++end) {
                glVertex3dv(glm::value_ptr(body.cornersOf(face).at(end / 2 % 3)));
            }
        }
        glEnd();
    });
}

}  // namespace learn
