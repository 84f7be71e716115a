#include <iostream>

#include "cli/guarded_main.hpp"
#include "files/whole_file.hpp"
#include "image/image_file.hpp"
#include "questions/question_reader.hpp"

#include "display_probe.hpp"
#include "offscreen_context.hpp"
#include "program.hpp"
#include "shell.hpp"
#include "shell_options.hpp"
#include "window_loop.hpp"

namespace irg {
namespace {

void runOffscreen(const Program& program, const ShellOptions& options,
                  const std::filesystem::path& out) {
    requireWritable(out);
    OffscreenContext context;
    Shell shell(program, options, {.prepare = [&](Size frame) { context.makeCurrent(frame); }});
    for (const Event& event : options.script) {
        if (shell.wantsToQuit()) {
            break;
        }
        shell.handle(event);
    }
    shell.savePicture(out);
    shell.saveRecording();
}

}  // namespace

int runWithArguments(const Program& program, const Arguments& arguments) {
    ShellOptions options{.size = program.size,
                         .questions = shippedQuestions(executableName(program))};
    if (!readCommandLine(usageOf(program, options), arguments)) {
        return exitDone;
    }
    if (!options.questionRequest.printed.empty()) {
        std::cout << options.questionRequest.printed;
        return exitDone;
    }
    if (program.start) {
        program.start();
    }
    if (!options.out.empty()) {
        runOffscreen(program, options, options.out);
    } else if (const DisplayProbe display; display.isOpen()) {
        runInWindow(program, options);
    } else {
        const auto out = unusedPath(executableName(program) + ".png");
        runOffscreen(program, options, out);
        std::cout << "There is no display, so the picture is in " << out.string() << ".\n";
    }
    return exitDone;
}

int run(const Program& program, int argc, const char* const* argv) {
    return guardedMain(program.name, [&] {
        const std::vector<Question> questions = shippedQuestions(executableName(program));
        return runWithArguments(program, withDemonstration(questions, argumentsOf(argc, argv)));
    });
}

}  // namespace irg
