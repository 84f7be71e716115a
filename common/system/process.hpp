// Another program, running under our control.
#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace irg {

struct Launch {
    std::vector<std::string> command;                ///< the program is looked up in PATH
    std::map<std::string, std::string> environment;  ///< changes to ours; "" removes a variable
    std::filesystem::path folder;                    ///< ours if empty
    /// Both output streams go to one terminal, so that it holds back no lines; see output().
    /// Windows has one pipe for both instead.
    bool printsToTerminal = false;
};

/// The command names no program that can be run.
struct CannotStart : std::system_error {
    using std::system_error::system_error;
};

/// It runs in a process group of its own, and the whole group is killed with this object.
class Process {
public:
    /// Output beyond this, on either stream, is read and dropped.
    static constexpr std::size_t mostOutput = std::size_t{16} << 20;

    /// Throws CannotStart, or std::system_error if there are no pipes to be had.
    explicit Process(const Launch& launch);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Queues text for its standard input; wait() delivers it.
    void type(std::string_view text) { pendingInput_ += text; }
    /// Its input ends once all that is queued has been delivered.
    void endInput() { endsInput_ = true; }

    /// Windows has no signals, so there any number ends the program.
    void signal(int number) const;

    /// Exchanges input and output until it ends or the time is up. Returns its exit status, or
    /// 128 plus the number of the signal that ended it; nothing if it still runs.
    std::optional<int> wait(std::chrono::milliseconds patience);

    /// One round of that exchange, also after its end: its children may still use the streams.
    /// Returns whether anything was exchanged.
    bool exchange(std::chrono::milliseconds patience);

    [[nodiscard]] int id() const { return id_; }
    [[nodiscard]] const std::string& output() const { return output_; }
    [[nodiscard]] const std::string& errors() const { return errors_; }
    void forgetOutput() {
        output_.clear();
        errors_.clear();
    }

private:
    /// Without waiting.
    [[nodiscard]] std::optional<int> exitStatus() const;

    struct Streams;  ///< with whatever else the system knows it by
    std::unique_ptr<Streams> streams_;
    int id_ = 0;
    std::optional<int> status_;
    std::string pendingInput_;
    bool endsInput_ = false;
    std::string output_;
    std::string errors_;
};

}  // namespace irg
