// The program that checks one task: check TASK.
#include "../student/stand_in.hpp"
#include "cli/command_line.hpp"
#include "system/program.hpp"

#include "expect.hpp"
#include "protocol.hpp"

namespace {

using namespace learn;

std::string verdictOn(const std::string& task) {
    try {
        allChecks().at(currentTask() = task)();
    } catch (const Failure& failure) {
        return failure.report;
    } catch (const irg::Unwritten& stop) {
        const auto* lack = dynamic_cast<const irg::Missing*>(&stop);
        if (lack == nullptr || stop.task != task) {
            return fmt::format("Stopped: {}, or does not compile.\n", stop.what());
        }
        given("");
        return fmt::format(
            "Your file has no function {} with the parameters and the namespace that it was given "
            "with. `irg_learn reset {}` puts it back, and keeps a copy of your text.\n",
            lack->function, task);
    }
    return fmt::format("{}\n", protocol::passed);
}

}  // namespace

int main(int argc, char** argv) {
    const irg::Arguments arguments = irg::argumentsOf(argc, argv);
    if (arguments.empty() || !allChecks().contains(arguments[0])) {
        std::fputs("Give the name of a task as the argument.\n", stderr);
        return 2;
    }
    irg::useSoftwareOpenGl();
    const std::string verdict = verdictOn(arguments[0]);
    fmt::print("{}{}", protocol::verdict, verdict);
    return verdict.starts_with(protocol::passed) ? 0 : 1;
}
