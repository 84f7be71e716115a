#include "whole_file.hpp"

#include <cerrno>
#include <chrono>
#include <random>
#include <string>
#include <system_error>
#include <thread>

#include "system/files.hpp"

#include "interruption.hpp"

namespace irg {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void failToWrite(const fs::path& path, int error) {
    throw FileError(path, "cannot write the file: " + std::generic_category().message(error));
}

/// False on failure, with the reason in errno.
bool writeParts(OpenFile file, std::initializer_list<std::string_view> parts) {
    if (!file) {
        return false;
    }
    for (const std::string_view part : parts) {
        if (!part.empty() && std::fwrite(part.data(), 1, part.size(), file.get()) != part.size()) {
            return false;
        }
    }
    return std::fclose(file.release()) == 0;  // a network disk may report an error as late as this
}

/// The file that a symbolic link points to: we replace that, and keep the link.
fs::path realPath(const fs::path& path) {
    std::error_code error;
    const fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
    return error ? path : real;
}

/// On Windows a virus scanner opens each new file for a moment, and then it cannot be renamed.
std::error_code renamePatiently(const fs::path& from, const fs::path& to) {
    using namespace std::chrono_literals;
    std::error_code error;
    fs::rename(from, to, error);
    for (auto pause = 10ms; error && pause < 1s; pause *= 2) {
        std::this_thread::sleep_for(pause);
        fs::rename(from, to, error);
    }
    return error;
}

}  // namespace

void requireWritable(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        failToWrite(path, EISDIR);
    }
    const fs::path decisive = fs::exists(path, ignored) ? path : realPath(path).parent_path() / "";
    if (!mayWrite(decisive)) {
        failToWrite(path, errno);
    }
}

void writeWholeFile(const fs::path& path, std::initializer_list<std::string_view> parts) {
    requireWritable(path);
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::is_other(old)) {  // a device or a pipe must not be replaced
        if (!writeParts(openFile(path, "w"), parts)) {
            failToWrite(path, errno);
        }
        return;
    }

    const DeferredInterruption noDraftLeftBehind;
    const fs::path target = realPath(path);
    const fs::path draft =
        unusedPath(target.parent_path() / (".irg-" + std::to_string(std::random_device()())));
    OpenFile file = openFile(draft, "wx");
    if (file && fs::exists(old)) {
        fs::permissions(draft, old.permissions(), ignored);
    }
    std::error_code error;
    if (writeParts(std::move(file), parts)) {
        error = renamePatiently(draft, target);
    } else {
        error.assign(errno, std::generic_category());
    }
    if (error) {
        fs::remove(draft, ignored);
        throw FileError(path, "cannot write the file: " + error.message());
    }
}

fs::path unusedPath(const fs::path& wanted) {
    fs::path path = wanted;
    std::error_code ignored;
    for (int number = 2; fs::exists(fs::symlink_status(path, ignored)); ++number) {
        path.replace_filename(wanted.stem().string() + "-" + std::to_string(number) +
                              wanted.extension().string());
    }
    return path;
}

}  // namespace irg
