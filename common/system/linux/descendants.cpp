#include "system/descendants.hpp"

#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace irg {
namespace {

namespace fs = std::filesystem;

/// A process may end at any moment, so what cannot be read counts as gone.
std::vector<fs::path> threadsOf(pid_t process) {
    std::vector<fs::path> threads;
    std::error_code error;
    for (fs::directory_iterator thread("/proc/" + std::to_string(process) + "/task", error);
         !error && thread != fs::directory_iterator(); thread.increment(error)) {
        threads.push_back(thread->path());
    }
    return threads;
}

std::vector<pid_t> childrenOf(pid_t process) {
    std::vector<pid_t> children;
    for (const fs::path& thread : threadsOf(process)) {
        std::ifstream list(thread / "children");
        for (pid_t child = 0; list >> child;) {
            children.push_back(child);
        }
    }
    return children;
}

/// Parents come before their children, and the first is `process` itself.
std::vector<pid_t> familyOf(pid_t process) {
    std::vector<pid_t> found{process};
    for (std::size_t next = 0; next < found.size(); ++next) {
        const std::vector<pid_t> children = childrenOf(found[next]);
        found.insert(found.end(), children.begin(), children.end());
    }
    return found;
}

/// proc(5): after the name in brackets come the state, ten other fields, and two times in ticks.
/// After eight more come the resident pages of the whole process, whose bytes are returned.
std::uintmax_t addThread(const fs::path& thread, Activity& activity) {
    std::string line;
    std::getline(std::ifstream(thread / "stat"), line, '\0');
    std::istringstream fields(line.substr(line.rfind(')') + 1));
    char state = 'Z';
    fields >> state;
    std::string skipped;
    for (int field = 0; field < 10; ++field) {
        fields >> skipped;
    }
    long userTicks = 0;
    long systemTicks = 0;
    fields >> userTicks >> systemTicks;
    activity.isBusy = activity.isBusy || state == 'R' || state == 'D';
    activity.cpuTime +=
        std::chrono::milliseconds((userTicks + systemTicks) * 1000 / ::sysconf(_SC_CLK_TCK));
    for (int field = 0; field < 8; ++field) {
        fields >> skipped;
    }
    std::uintmax_t pages = 0;
    fields >> pages;
    return pages * static_cast<std::uintmax_t>(::sysconf(_SC_PAGESIZE));
}

void killDescendants() {
    for (bool isAnyGone = true; isAnyGone;) {
        std::vector<pid_t> left = familyOf(::getpid());
        left.erase(left.begin());
        // One that has become another user's cannot be killed, and must not be waited for.
        std::erase_if(left, [](pid_t process) { return ::kill(process, SIGKILL) != 0; });
        const auto reap = [](pid_t process) { return ::waitpid(process, nullptr, 0) == process; };
        isAnyGone = std::ranges::count_if(left, reap) > 0;
    }
}

/// In a process group of its own, so that a signal to its group spares us.
pid_t start(char* const* command, const sigset_t& signalMask) {
    const pid_t child = ::fork();
    if (child == 0) {
        ::setpgid(0, 0);
        ::prctl(PR_SET_PDEATHSIG, SIGKILL);
        ::sigprocmask(SIG_SETMASK, &signalMask, nullptr);
        ::execvp(command[0], command);
    }
    if (child <= 0) {
        std::fprintf(stderr, "cannot start %s: %s\n", command[0], std::strerror(errno));
        ::_exit(127);
    }
    return child;
}

}  // namespace

int ownProcessId() {
    return ::getpid();
}

int keep(int parent, char* const* command) {
    sigset_t awaited;
    sigset_t usual;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGTERM);
    ::sigprocmask(SIG_BLOCK, &awaited, &usual);
    ::prctl(PR_SET_NAME, "irg_keeper");  // killing our parent by its name must spare us
    ::prctl(PR_SET_CHILD_SUBREAPER, 1);
    ::prctl(PR_SET_PDEATHSIG, SIGTERM);
    if (::getppid() != parent) {
        return 128 + SIGTERM;
    }
    const pid_t child = start(command, usual);
    std::optional<int> result;
    pid_t ended = 0;
    while (ended >= 0 && result.value_or(0) == 0 && ::sigwaitinfo(&awaited, nullptr) != SIGTERM) {
        for (int status = 0; (ended = ::waitpid(-1, &status, WNOHANG)) > 0;) {
            if (ended == child) {
                result = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
            }
        }
    }
    if (!result) {  // a moment to remove its sockets and temporary files
        ::kill(child, SIGTERM);
        const timespec moment{1, 0};
        sigdelset(&awaited, SIGTERM);
        ::sigtimedwait(&awaited, nullptr, &moment);
    }
    killDescendants();
    return result.value_or(128 + SIGTERM);
}

Activity activityOf(int process) {
    Activity activity;
    for (const pid_t member : familyOf(process)) {
        std::uintmax_t memory = 0;
        for (const fs::path& thread : threadsOf(member)) {
            memory = std::max(memory, addThread(thread, activity));
        }
        activity.memory += memory;
        ++activity.processes;
    }
    return activity;
}

bool readsInput(int process) {
    // proc(5): the number of the call that a thread sleeps in, and then its arguments.
    const std::string reading = std::to_string(SYS_read) + " 0x0 ";
    return std::ranges::any_of(familyOf(process), [&](pid_t member) {
        return std::ranges::any_of(threadsOf(member), [&](const fs::path& thread) {
            std::string call;
            std::getline(std::ifstream(thread / "syscall"), call);
            return call.starts_with(reading);
        });
    });
}

}  // namespace irg
