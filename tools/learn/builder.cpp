#include "builder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <random>
#include <stdexcept>

#include "files/this_program.hpp"
#include "system/all_cores.hpp"
#include "system/process.hpp"
#include "text/words.hpp"

#include "definitions.hpp"
#include "exercise.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

std::size_t lineAt(std::string_view text, std::size_t position) {
    return 1 + std::ranges::count(text.substr(0, position), '\n');
}

/// The first error with its context. The later ones mostly follow from it.
std::string firstErrorOf(std::string_view complaint) {
    std::string first;
    int errors = 0;
    int lines = 0;
    for (const std::string_view line : irg::splitAt(irg::trim(complaint), '\n')) {
        errors += line.find("error: ") != std::string_view::npos ? 1 : 0;
        if (errors > 1 || (errors > 0 && (++lines > 10 || line.starts_with("In file included")))) {
            break;
        }
        first += fmt::format("{:.240}\n", line);
    }
    if (first.find("'int' and '") != std::string::npos &&
        first.find("glm::") != std::string::npos) {
        first += "GLM multiplies its vectors only by doubles: write 2.0 * v, and not 2 * v.\n";
    }
    if (first.find("abstract") != std::string::npos && first.find("irg::I") != std::string::npos) {
        first +=
            "Where the manual has a variable of type IVector or IMatrix, write Vector or Matrix.\n"
            "The functions that begin with n, such as nNormalize, return those.\n";
    }
    return first;
}

Command operator+(Command command, const Command& more) {
    command.insert(command.end(), more.begin(), more.end());
    return command;
}

}  // namespace

std::size_t lineNamedIn(std::string_view text, const std::string& file) {
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        const std::size_t at = line.find(file + ":");
        std::size_t number = 0;
        if (at != std::string_view::npos && line.find(" warning: ") == std::string_view::npos) {
            std::from_chars(line.data() + at + file.size() + 1, line.data() + line.size(), number);
        }
        if (number > 0) {
            return number;
        }
    }
    return 0;
}

Builder::Builder(const Folder& folder, const Week& week)
    : folder_(folder), week_(week), kit_(folder.root()) {
    for (const Task* task : week.files()) {
        const std::string text = folder.read(week, *task);
        units_.push_back({task, text, text});
    }
    std::error_code missing;
    for (const fs::path& file :
         fs::recursive_directory_iterator(folder.root() / week.lab, missing)) {
        if (fs::is_regular_file(file) && file.extension().string().starts_with(".h")) {
            ownHeaders_ += learn::textOf(file);
        }
    }
}

const std::string& Builder::textOf(const Task& task) const {
    return std::ranges::find(units_, task.file, [](const Unit& u) { return u.first->file; })
        ->original;
}

/// A product is named after all that it is made of, so `watch` and `run` can work side by side.
/// Its older versions go.
fs::path Builder::placeFor(const fs::path& name, const std::string& ingredients) const {
    const std::string stem = name.stem().string() + "-";
    const std::string full =
        fmt::format("{}{:016x}", stem, std::hash<std::string>()(kit_.stamp + ingredients));
    const fs::path folder = folder_.root() / ".irg" / name.parent_path();
    fs::create_directories(folder);
    std::error_code inUse;
    for (const fs::path& file : fs::directory_iterator(folder)) {
        const std::string other = file.filename().string();
        if (other.starts_with(full)) {
            fs::last_write_time(file, fs::file_time_type::clock::now(), inUse);
        } else if (other.starts_with(stem) &&
                   fs::last_write_time(file, inUse) < fs::file_time_type::clock::now() - 2min) {
            fs::remove(file, inUse);
        }
    }
    return folder / (full + name.extension().string());
}

/// Runs the compiler unless the product is there. Returns its complaint if it fails.
std::optional<std::string> Builder::make(const fs::path& product, Command command) const {
    if (fs::exists(product)) {
        return std::nullopt;
    }
    const std::string part = fmt::format("{}.{:x}.part", product.string(), std::random_device()());
    command = Command{kit_.compiler, "-o", part} + command;
    try {
        irg::Process compiler({command, {{"LC_ALL", "C"}}, folder_.root()});
        compiler.endInput();
        const std::optional<int> status = compiler.wait(5min);
        if (status != 0) {
            return status ? compiler.errors() : "error: the compiler did not finish in 5 minutes";
        }
    } catch (const irg::CannotStart&) {
        throw std::runtime_error("cannot start the compiler " + kit_.compiler + "; install g++");
    }
    fs::rename(part, product);
    return std::nullopt;
}

/// Each function notes that it ran, so that ours cannot pass in its place. No line moves.
std::string Builder::instrumented(const Unit& unit) const {
    std::string text = unit.text;
    for (const auto& [function, task] : week_.functionsIn(unit.first->file)) {
        if (const auto at = findDefinition(text, function); !at) {
            text = withBlank(text, week_, *task, function);
        } else if (!week_.isPlainGlut()) {
            text.insert(
                at->open + 1,
                fmt::format("static const bool irgHasRun = irg::noteRun(\"{}\");", function));
        }
    }
    return fmt::format("#line 1 \"{}\"\n{}\n", unit.first->file, text);
}

/// Blanks the function that the complaint is about. If there is none, the whole file goes.
void Builder::giveUpOn(Unit& unit, const std::string& complaint) const {
    const auto functions = week_.functionsIn(unit.first->file);
    const std::size_t line = lineNamedIn(complaint, unit.first->file);
    const std::string before = unit.text;
    for (const auto& [function, task] : functions) {
        const auto at = findDefinition(before, function);
        if (!at || unit.errors.contains(function)) {
            continue;
        }
        const std::size_t first = lineAt(before, at->signature);
        const std::size_t last = lineAt(before, at->end);
        const bool isUnbalanced = !hasBalancedBraces(at->bodyIn(before));
        if (isUnbalanced || (hasBalancedBraces(before) && first <= line && line <= last)) {
            const std::string exercise = exerciseOf(week_, *task);
            const Definition blank =
                *findDefinition(exercise, function);  // NOLINT: it has them all
            std::string stub =
                codeOf(exercise.substr(blank.signature, blank.open - blank.signature));
            std::ranges::replace(stub, '\n', ' ');
            stub += week_.isPlainGlut() ? "{}" : "{ irg::unwritten(\"" + task->name + "\"); }";
            unit.text.replace(at->signature, at->end - at->signature,
                              stub + std::string(last - first, '\n'));
            unit.errors[function] =
                (isUnbalanced ? "The braces of " + function + " do not pair up.\n" : "") +
                firstErrorOf(complaint);
            return;
        }
    }
    unit.text = exerciseOf(week_, *unit.first);
    if (unit.text == before) {
        throw std::runtime_error("even the blank " + unit.first->file + " does not compile:\n" +
                                 firstErrorOf(complaint));
    }
    for (const auto& function : functions) {
        unit.errors.emplace(function.first, firstErrorOf(complaint));
    }
}

void Builder::compile(Unit& unit) const {
    const fs::path file = unit.first->file;
    while (true) {
        const std::string text = instrumented(unit);
        const fs::path copy = placeFor("objects" / file, ownHeaders_ + text);
        update(copy, text);
        unit.object = fs::path(copy).replace_extension("o");
        const auto complaint = make(
            unit.object, kit_.options + Command{"-include", prelude_.string(), "-iquote",
                                                headerFolderOf(*unit.first), "-iquote",
                                                file.parent_path().string(), "-c", copy.string()});
        if (!complaint) {
            return;
        }
        giveUpOn(unit, *complaint);
    }
}

fs::path Builder::build(const std::string& program) {
    const std::string prelude = learn::textOf(folder_.root() / "headers/prelude.hpp");
    prelude_ = placeFor("objects/prelude.hpp", prelude);
    update(prelude_, prelude);
    const fs::path compiled = prelude_.string() + ".gch";
    if (!fs::exists(compiled)) {
        fmt::print(stderr, "Compiling the libraries' headers, which is needed only once...\n");
    }
    if (const auto complaint =
            make(compiled, kit_.options + Command{"-x", "c++-header", prelude_.string()})) {
        throw std::runtime_error(
            "the headers of fmt and GLM do not compile; are they installed?\n" +
            firstErrorOf(*complaint));
    }
    while (true) {
        irg::onAllCores(static_cast<int>(units_.size()), [&](int i) { compile(units_[i]); });
        Command objects;
        for (const Unit& unit : units_) {
            objects.push_back(unit.object.string());
        }
        fs::path name = fs::path("bin") / (program == "checks" ? "check_" + week_.lab : week_.lab);
        name += irg::thisProgram().extension();
        fs::path product = placeFor(name, fmt::format("{}", fmt::join(objects, " ")));
        const auto complaint = make(product, objects + kit_.librariesOf(program));
        if (!complaint) {
            return product;
        }
        const auto culprit = std::ranges::find_if(units_, [&](const Unit& unit) {
            return lineNamedIn(*complaint, unit.first->file) > 0;
        });
        if (culprit == units_.end()) {
            throw std::runtime_error("cannot link " + week_.lab + ":\n" + firstErrorOf(*complaint));
        }
        giveUpOn(*culprit, *complaint);
    }
}

void Builder::buildOurs() const {
    fs::path name = "bin/ours_" + week_.lab;
    name += irg::thisProgram().extension();
    const fs::path product = placeFor(name, "");
    if (const auto complaint = make(product, kit_.librariesOf(week_.lab))) {
        throw std::runtime_error("cannot link " + week_.lab + ":\n" + firstErrorOf(*complaint));
    }
    update(folder_.root() / ".irg/ours" / week_.lab, product.string());
}

std::string Builder::errorOf(const Task& task) const {
    for (const Unit& unit : units_) {
        for (const std::string& function : task.functions) {
            if (unit.first->file == task.file && unit.errors.contains(function)) {
                return unit.errors.at(function);
            }
        }
    }
    return "";
}

}  // namespace learn
