#include "compiler.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>
#include <random>
#include <stdexcept>

#include "files/data_path.hpp"
#include "files/file_bytes.hpp"
#include "files/this_program.hpp"
#include "text/words.hpp"

#include "complaints.hpp"
#include "exercise.hpp"
#include "folder.hpp"
#include "prose.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

/// A file under a name of its own, which goes unless it has been renamed.
struct Unfinished {
    fs::path path;

    explicit Unfinished(const fs::path& beside)
        : path(fmt::format("{}.{:x}.part", beside.string(), std::random_device()())) {}
    Unfinished(const Unfinished&) = delete;
    Unfinished& operator=(const Unfinished&) = delete;
    ~Unfinished() {
        std::error_code gone;
        fs::remove(path, gone);
    }
};

std::string bytesOf(const fs::path& file) {
    return fs::is_regular_file(file) ? std::string(irg::readFileBytes(file).bytes) : "";
}

/// The headers in the rule for Make that a compiler writes, which is "o: SOURCE HEADER...".
std::vector<std::string> headersIn(std::string_view rule) {
    std::vector<std::string> names(1);
    for (std::size_t i = 0; i < rule.size(); ++i) {
        const std::string_view pair = rule.substr(i, 2);
        if (pair == "\\ " || pair == "\\#" || pair == "$$") {
            names.back() += rule[++i];
        } else if (rule[i] == ' ' || rule[i] == '\n' || rule[i] == '\r' || pair == "\\\n") {
            names.emplace_back();
        } else {
            names.back() += rule[i];
        }
    }
    std::erase_if(names, [](const std::string& name) {
        return name.empty() || name == "o:" || name.find(".irg/objects/") != std::string::npos;
    });
    return names;
}

}  // namespace

std::string ownName(const fs::path& file, const fs::path& root) {
    const std::string name =
        (root / file).lexically_normal().lexically_relative(root).generic_string();
    const bool isOurs = name.starts_with("headers/") || name.starts_with(".irg/");
    return isOurs || name.starts_with("../") || !fs::is_regular_file(root / name) ? "" : name;
}

/// A product is named after all that it is made of, so `watch` and `run` can work side by side.
/// Its older versions go, with whatever a killed compiler has left of them.
fs::path Compiler::placeFor(const fs::path& name, const std::string& ingredients) const {
    const std::string stem = name.stem().string() + "-";
    const std::string full =
        fmt::format("{}{:016x}", stem, std::hash<std::string>()(kit_.stamp + ingredients));
    const fs::path folder = root_ / ".irg" / name.parent_path();
    fs::create_directories(folder);
    std::error_code inUse;
    const auto now = fs::file_time_type::clock::now();
    for (const fs::path& file : fs::directory_iterator(folder)) {
        const std::string other = file.filename().string();
        if (other.starts_with(full) && other.find(".part") == std::string::npos) {
            fs::last_write_time(file, now, inUse);
        } else if (other.starts_with(stem) && fs::last_write_time(file, inUse) < now - 10min) {
            fs::remove(file, inUse);
        }
    }
    return folder / (full + name.extension().string());
}

Outcome Compiler::run(const Command& command) const {
    try {
        return runTool(command, root_);
    } catch (const irg::CannotStart&) {
        throw std::runtime_error("cannot start " + command[0] + "; install g++ and binutils");
    }
}

/// Runs the compiler unless the product is there.
Outcome Compiler::make(const fs::path& product, const Command& options) const {
    if (fs::exists(product)) {
        return {};
    }
    const Unfinished part(product);
    Outcome outcome = run(Command{kit_.compiler, "-pipe", "-o", part.path.string()} + options);
    if (outcome.status == 0) {
        fs::rename(part.path, product);
    }
    return outcome;
}

void Compiler::prepare() {
    if (!kit_.prelude.empty()) {
        prelude_ = kit_.prelude;
        return;
    }
    const std::string text = textOf(root_ / "headers/prelude.hpp");
    prelude_ = placeFor("objects/prelude.hpp", text + textOf(root_ / "headers/unwritten.hpp"));
    update(prelude_, text);
    const fs::path compiled = prelude_.string() + ".gch";
    if (!fs::exists(compiled)) {
        say("Compiling the libraries' headers, which is needed only once...", "", stderr);
    }
    const Outcome outcome =
        make(compiled, kit_.options + Command{"-x", "c++-header", prelude_.string()});
    if (outcome.status != 0) {
        throw std::runtime_error(
            "the headers of fmt and GLM do not compile; are they installed?\n" +
            outcome.errors.substr(0, 1000));
    }
}

std::string Compiler::contentsOf(const std::vector<std::string>& files) const {
    std::string contents;
    for (const std::string& file : files) {
        contents += file + "\n" + bytesOf(root_ / file);
    }
    return contents;
}

Object Compiler::compile(const std::string& file, const std::string& text,
                         const Command& folders) const {
    Command options = kit_.options + Command{"-include", prelude_.string()};
    std::string recipe = text + prelude_.string();
    for (const std::string& folder : folders) {
        options = options + Command{"-iquote", folder};
        std::error_code missing;
        for (const fs::path& other : fs::directory_iterator(root_ / folder, missing)) {
            // A new header may hide one of the same name.
            recipe += other.extension().string().starts_with(".h") ? other.string() : "";
        }
    }
    const fs::path name = fs::path("objects") / file;
    const fs::path copy = placeFor(name / "text.cpp", recipe);
    const fs::path rule = fs::path(copy).replace_extension("d");
    const auto product = [&] {
        return placeFor(name / "code.o", recipe + contentsOf(headersIn(bytesOf(rule))));
    };

    Object object{.file = product()};
    if (!fs::exists(rule) || !fs::exists(object.file)) {
        update(copy, fmt::format("#line 1 \"{}\"\n{}\n", file, text));
        const Unfinished code(object.file);
        const Unfinished newRule(object.file);
        const auto start = fs::last_write_time(placeFor(name / "text.cpp", recipe));
        const Outcome outcome =
            make(code.path, options + Command{"-MMD", "-MT", "o", "-MF", newRule.path.string(),
                                              "-c", copy.string()});
        if (outcome.status != 0) {
            return {.messages =
                        outcome.isLate ? "error: the compiler did not finish\n" : outcome.errors};
        }
        fs::rename(newRule.path, rule);
        object.file = product();
        if (std::ranges::any_of(headersIn(bytesOf(rule)), [&](const std::string& header) {
                std::error_code gone;
                const auto saved = fs::last_write_time(root_ / header, gone);
                return saved > start && saved <= fs::file_time_type::clock::now();
            })) {
            return compile(file, text, folders);  // a header was saved meanwhile
        }
        const std::string part = code.path.string();
        update(object.file.string() + ".warnings", outcome.errors);
        update(object.file.string() + ".symbols",
               run({"nm", "-C", "-g", "-l", "--defined-only", part}).output +
                   run({"nm", "-C", "-u", part}).output);
        fs::rename(code.path, object.file);
    }
    object.messages = bytesOf(object.file.string() + ".warnings");
    for (const std::string& header : headersIn(bytesOf(rule))) {
        object.ownHeaders.insert(ownName(header, root_));
    }
    object.ownHeaders.erase("");
    readSymbols(object);
    return object;
}

/// A line of nm is "ADDRESS KIND NAME<tab>FILE:LINE", or "U NAME" for what is needed.
void Compiler::readSymbols(Object& object) const {
    const std::string listing = bytesOf(object.file.string() + ".symbols");
    for (std::string_view line : irg::splitAt(listing, '\n')) {
        if (irg::takeWord(line) == "U") {
            object.needed.emplace(irg::trim(line));
        } else if (const std::string_view kind = irg::takeWord(line); kind.size() == 1) {
            const std::size_t tab = std::min(line.find('\t'), line.size());
            const std::string_view place = irg::trim(line.substr(tab));
            const std::string file = ownName(place.substr(0, place.rfind(':')), root_);
            object.defined[std::string(irg::trim(line.substr(0, tab)))] = {
                file.empty() ? "" : file + std::string(place.substr(place.rfind(':'))),
                // Windows has no mark for an inline function.
                kind.find_first_of("WVu") == 0 || irg::thisProgram().has_extension()};
        }
    }
}

Object Compiler::link(const Command& objects, const Week& week, Host host) const {
    const Command inputs = objects + kit_.librariesOf(week, host);
    std::string ingredients = fmt::format("{}", fmt::join(inputs, " "));
    for (const std::string& input : inputs) {
        if (input.ends_with(".a")) {
            ingredients += fmt::to_string(fs::last_write_time(input).time_since_epoch().count());
        }
    }
    fs::path name = "bin";
    name /= (host == Host::Checks ? "check_" : host == Host::OurLab ? "ours_" : "") + week.lab;
    name += irg::thisProgram().extension();
    const fs::path program = placeFor(name, ingredients);
    const Outcome outcome = make(program, inputs);
    return {outcome.status == 0 ? program : fs::path(), withOwnPlaces(outcome.errors)};
}

}  // namespace learn
