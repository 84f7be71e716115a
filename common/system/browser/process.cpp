// The exercises' worker runs another program inside this call, from its start to its end: see
// web/learn/processes.js. A lab's own page starts none.

#include "system/process.hpp"

#include "../posix/arguments.hpp"
#include "system/last_words.hpp"

#include "worker.hpp"

IRG_IN_WORKER(hasProcesses, bool, void);
IRG_IN_WORKER(runProcess, int, char* const* command, char* const* environment, const char* folder,
              const char* input);
/// Returns the size of the last process's output (0), errors (1) or last words (2). It copies them
/// too, unless `bytes` is null.
IRG_IN_WORKER(copyPrinted, std::size_t, int stream, char* bytes);

namespace irg {
namespace {

std::string printedOn(int stream) {
    std::string text(copyPrinted(stream, nullptr), '\0');
    copyPrinted(stream, text.data());
    return text;
}

}  // namespace

struct Process::Streams {
    Launch launch;
};

Process::Process(const Launch& launch) : streams_(new Streams{launch}) {
    if (!hasProcesses()) {
        throw CannotStart(std::make_error_code(std::errc::not_supported),
                          "in a browser only OBJ, glTF 2, PLY and STL open");
    }
}

Process::~Process() = default;

void Process::signal(int /*number*/) const {}

/// Its input is what has been typed by now.
bool Process::exchange(std::chrono::milliseconds /*patience*/) {
    if (status_) {
        return false;
    }
    Launch& launch = streams_->launch;
    std::vector<std::string> environment;
    for (const auto& [name, value] : launch.environment) {
        environment.insert(environment.end(), {name, value});
    }
    status_ = runProcess(pointersTo(launch.command).data(), pointersTo(environment).data(),
                         launch.folder.c_str(), pendingInput_.c_str());
    output_ = printedOn(0);
    errors_ = printedOn(1);
    if (const std::string words = printedOn(2); !words.empty()) {
        errors_ += std::string(lastWordsMark) + words;
    }
    return true;
}

std::optional<int> Process::exitStatus() const {
    return status_;
}

}  // namespace irg
