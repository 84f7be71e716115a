#include "this_program.hpp"

#include <spawn.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

#include "file_error.hpp"

namespace irg {

std::filesystem::path thisProgram() {
    return std::filesystem::read_symlink("/proc/self/exe");
}

void startAnotherCopy(std::vector<std::string> arguments) {
    std::string program = thisProgram().string();
    std::vector<char*> argv{program.data()};
    for (std::string& argument : arguments) {
        argv.push_back(argument.data());
    }
    argv.push_back(nullptr);
    std::signal(SIGCHLD, SIG_IGN);  // nobody will wait for the copy
    if (const int error =
            ::posix_spawn(nullptr, program.c_str(), nullptr, nullptr, argv.data(), environ)) {
        throw FileError(program, "cannot start it: " + std::generic_category().message(error));
    }
}

}  // namespace irg
