#include "variants.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "support/scratch_folder.hpp"
#include "text/words.hpp"
#include "tools/learn/exercise.hpp"
#include "tools/learn/folder.hpp"

namespace learn {
namespace {

std::string ourBody(const Task& task, const std::string& function) {
    const std::string lesson = lessonOf(task);
    return findDefinition(lesson, task, function).value().bodyIn(lesson);
}

Variant variantOf(const Task& task, const std::string& line) {
    const std::size_t first = line.find(" => ");
    const std::size_t second = line.find(" => ", first + 1);
    const std::string old = line.substr(6, first - 6);
    const std::string changed = line.substr(first + 4, second - first - 4);
    Variant variant{&task,
                    line,
                    line.starts_with("right"),
                    {},
                    second == std::string::npos ? "" : line.substr(second + 4)};
    for (const std::string& function : task.functions) {
        std::string body = ourBody(task, function);
        if (const std::size_t at = body.find(old); function == old || at != std::string::npos) {
            variant.bodies[function] =
                function == old ? "{" + changed + "}" : body.replace(at, old.size(), changed);
            return variant;
        }
    }
    throw std::runtime_error("our " + task.name + " no longer has the text " + old);
}

}  // namespace

std::vector<Variant> variantsOf(const Week& week) {
    std::vector<Variant> variants;
    const std::string text = textOf(irg::test::sourcePath("tests/learn/variants.txt"));
    Choice current;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        if (line.starts_with("task ")) {
            current = choose(std::string(line.substr(5)));
        } else if (current.week == &week && !line.empty()) {
            variants.push_back(variantOf(*current.task, std::string(line)));
        }
    }
    for (const Task& task : week.tasks) {
        if (task.functions.empty()) {
            continue;  // program_test.cpp has the whole programs
        }
        Variant blank{&task, "the blank", false, {}, week.isPlainGlut() ? "" : "not written"};
        for (const std::string& function : task.functions) {
            std::string& body = blank.bodies[function] = blankOf(week, task, function).body;
            if (task.isShader()) {  // without its mark, so that the check has to run it
                body.erase(body.find("unwritten"), 9);
                blank.words = "Wrong";
            }
        }
        variants.push_back(blank);
        variants.push_back({&task, "ours", true});
    }
    return variants;
}

std::string withAllVariants(const Week& week, const Task& first,
                            const std::vector<Variant>& variants) {
    if (first.isShader()) {
        return lessonOf(first);
    }
    std::string text = exerciseOf(week, first);
    for (const auto& [function, task] : week.functionsIn(first.file)) {
        std::string body = fmt::format(
            "{{ static char number[9]; static const int variant = std::atoi(std::fgets(number, 9, "
            "std::fopen(\"{}\", \"r\")));\n",
            chosenVariant);
        for (std::size_t i = 0; i < variants.size(); ++i) {
            if (variants[i].task->file == first.file && variants[i].bodies.contains(function)) {
                body +=
                    fmt::format("if (variant == {}) {} else ", i, variants[i].bodies.at(function));
            }
        }
        const Definition at = findDefinition(text, function).value();
        text.replace(at.open, at.end - at.open, body + ourBody(*task, function) + "}");
        if (function == task->functions.front()) {
            text.insert(at.comment, excerptOf(*task, task->helpers));
        }
    }
    return text;
}

void chooseVariant(const std::filesystem::path& root, const std::vector<Variant>& variants,
                   std::size_t index) {
    update(root / chosenVariant, std::to_string(index));
    if (const Task& task = *variants[index].task; task.isShader()) {
        std::string text = lessonOf(task);
        for (const auto& [function, body] : variants[index].bodies) {
            text = findDefinition(text, function).value().headIn(text) + body;
        }
        update(root / task.file, text);
    }
}

std::vector<Mistake> mistakesInPrograms() {
    return {
        {"program-1", "main.cpp", "e3.get(3)", "e3.get(2)", "3.5"},
        {"first-picture", "plain_glut.cpp", "glViewport(0, 0, width, height);", "", "resize"},
        {"program-3", "main.cpp", "glutSwapBuffers();", "", "program-3-yours.png"},
        {"program-3", "model.cpp", "newStart.reset();", "segments.at(9);",
         "At lab03_lines/model.cpp:"},
        {"program-3", "model.cpp", "Model::addEnd(",
         "add(Model&, std::vector<Segment> segments, std::optional<irg::Pixel> newStart, ",
         "lab03_lines/main.cpp:"},
        {"program-4", "main.cpp", "glutInit(&argc, argv);", "", "glutInit must come"},
        {"program-4", "main.cpp", "glutSwapBuffers();", "glutSolidCube(1);",
         "lab04_polygons/main.cpp:"},
        {"program-4", "main.cpp", "glutPassiveMotionFunc(motion);", "", "pointer"},
        {"program-5", "main.cpp", "break;", "continue;", "goes on running"},
        {"program-7", "main.cpp", "Turn::Right", "Turn::Left", "the eye"},
        {"program-7", "display.cpp", "void drawCulledByUs(", "void drawByUs(",
         "to `lab07::drawCulledByUs"},
        {"program-9", "main.cpp", " | GLUT_DEPTH", "", "flat shading"},
        {"program-11-lsystem", "lsystem/main.cpp", "depth + 1", "depth + 2", "key +"},
        {"program-12", "main.cpp", "normalize(pointNormal)", "pointNormal", "Phong shading"},
        {"program-12", "main.cpp", "reflect(-l, n)", "reflect(l, n)", "highlight"},
        {"program-12", "main.cpp", "eye - pointPosition", "vec3(3, 4, 1) - pointPosition", "key"},
        {"program-12", "main.cpp", "glEnable(GL_DEPTH_TEST);", "", "hides"},
        {"program-12", "main.cpp", "vec3(0.2);", "vec3(0.2)", "syntax error"}};
}

}  // namespace learn
