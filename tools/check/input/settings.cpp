#include "settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "text/words.hpp"

namespace check {
namespace {

PointForm formOf(const std::string& given) {
    std::string form;
    for (const char character : given) {
        if (character == 'n' && form.ends_with('\\')) {
            form.back() = '\n';
        } else {
            form += character;
        }
    }
    const std::size_t x = form.find("{x}");
    const std::size_t y = form.find("{y}", x);
    const std::size_t z = form.find("{z}", y);
    if (z == std::string::npos || y == x + 3 ||
        form.substr(x + 3, y - x - 3) != form.substr(y + 3, z - y - 3)) {
        throw irg::UsageError(
            fmt::format("got {}; expected {{x}}, {{y}} and {{z}} with the same text between them",
                        irg::inQuotes(given)));
    }
    return {form.substr(0, x), form.substr(x + 3, y - x - 3), form.substr(z + 3)};
}

}  // namespace

irg::Key keyNamed(std::string_view name) {
    const std::optional<irg::Key> key = irg::Key::fromName(name);
    if (!key) {
        throw irg::UsageError(
            fmt::format("{} is not a key; expected a character or a name", irg::inQuotes(name)));
    }
    return *key;
}

std::vector<irg::Option> optionsFor(Settings& settings) {
    using irg::Values;
    std::vector<irg::Option> options{
        {"--file", "PATH", "put each check's file here, where the program looks for it",
         [&](Values values) { settings.file = values[0]; }},
        {"--input", "LINE", "type this at the program's start; may be repeated",
         [&](Values values) { settings.input.push_back(values[0]); }},
        {"--point", "FORM", "type a point in this form, such as 'tocka {x} {y} {z}'",
         [&](Values values) { settings.point = formOf(values[0]); }},
        {"--key", "MANUAL OWN", "press the key OWN for the manual's; may be repeated",
         [&](Values values) {
             settings.keys.insert_or_assign(keyNamed(values[0]).name(), keyNamed(values[1]));
         }},
        {"--word", "MANUAL OWN", "type the command OWN for the manual's, such as normiraj",
         [&](Values values) {
             settings.words.insert_or_assign(irg::toLower(values[0]), values[1]);
         }},
        {"--program", "NAME", "of a submission's programs, check the one with this in its name",
         [&](Values values) { settings.program = values[0]; }},
        {"--tasks", "A,B,C", "what {task} stands for in lab 1 (default 1,2,3)", [&](Values values) {
             settings.tasks.clear();
             for (const std::string_view word : irg::splitAt(values[0], ',')) {
                 settings.tasks.emplace_back(irg::trim(word));
             }
         }}};
    for (irg::Option& option : options) {
        option.take = [&settings, name = option.name, take = option.take](Values values) {
            take(values);
            settings.summary += fmt::format("{}{} {}", settings.summary.empty() ? "" : "  ", name,
                                            fmt::join(values.begin(), values.end(), " "));
        };
    }
    return options;
}

}  // namespace check
