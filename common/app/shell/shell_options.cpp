#include "shell_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "events/script_reader.hpp"
#include "image/image_file.hpp"

namespace irg {
namespace {

void append(Script& script, const TextFile& file) {
    const Script more = readScript(file);
    script.insert(script.end(), more.begin(), more.end());
}

std::vector<Option> sharedOptions(ShellOptions& options) {
    return {
        sizeOption("WxH",
                   fmt::format("the drawing area (default {}x{})", options.size.width,
                               options.size.height),
                   longestSide,
                   [&](int width, int height) {
                       options.size = {width, height};
                       options.hasOwnSize = true;
                   }),
        {"--position", "X Y", "where on the screen the window opens (default 0 0)",
         [&](Values values) {
             const auto x = parseInteger(values[0]);
             const auto y = parseInteger(values[1]);
             if (!x || !y || std::max(std::abs(*x), std::abs(*y)) > 2 * longestSide) {
                 throw UsageError("expected two whole numbers of pixels");
             }
             options.position = {static_cast<int>(*x), static_cast<int>(*y)};
         }},
        {"--do", "'EVENTS'", "play events at the start: 'key K; click X Y; wait SECONDS; ...'",
         [&](Values values) {
             try {
                 append(options.script, TextFile("events", values[0]));
             } catch (const InputError& error) {
                 throw UsageError(error.what());
             }
         }},
        flagOption("--keep-pointer", "until a click, the pointer stays where those events left it",
                   options.keepsPointer),
        {"--script", "FILE", "play the events in a file",
         [&](Values values) { append(options.script, TextFile::read(values[0])); }},
        {"--out", "FILE", "open no window: write the finished picture (.png or .ppm)",
         [&](Values values) {
             if (!isImageFileName(values[0])) {
                 throw UsageError(fmt::format("got {}; expected a name that ends in .png or .ppm",
                                              inQuotes(values[0])));
             }
             options.out = values[0];
         }},
        fileOption("--record", "write what you do as a script for --script", options.record),
    };
}

}  // namespace

Usage usageOf(const Program& program, ShellOptions& options) {
    Usage usage{program.name, program.summary, program.example, program.options,
                helpOnKeys(keyTable(program, !options.questions.empty()))};
    for (const auto& more :
         {sharedOptions(options), questionOptions(options.questions, options.questionRequest)}) {
        usage.options.insert(usage.options.end(), more.begin(), more.end());
    }
    return usage;
}

std::vector<KeyHelp> keyTable(const Program& program, bool hasQuestions) {
    std::vector<Binding> rows = program.bindings;
    const auto list = [&](const Key& key, const char* help, bool quits = false) {
        rows.push_back({.input = key.name(), .help = help, .keys = {key}, .quits = quits});
    };
    list("f1", "show or hide the keys");
    if (hasQuestions) {
        list("f2", "browse the manual's questions and their answers");
    }
    list("f12", "save a screenshot");
    list("ctrl+q", "quit", true);
    return keyTable(rows);
}

std::string executableName(const Program& program) {
    return program.name.substr(0, program.name.find(' '));
}

}  // namespace irg
