#include "whole_file.hpp"

#include <fcntl.h>

#include <cerrno>
#include <string>
#include <system_error>

#include "descriptor.hpp"
#include "interruption.hpp"

namespace irg {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void failToWrite(const fs::path& path, int error) {
    throw FileError(path, "cannot write the file: " + std::generic_category().message(error));
}

/// False on failure, with the reason in errno.
bool writeParts(Descriptor file, std::initializer_list<std::string_view> parts) {
    if (!file.isOpen()) {
        return false;
    }
    for (std::string_view part : parts) {
        while (!part.empty()) {
            const ssize_t count = ::write(file.number(), part.data(), part.size());
            if (count < 0) {
                return false;
            }
            part.remove_prefix(static_cast<std::size_t>(count));
        }
    }
    return file.close();
}

/// The file that a symbolic link points to: we replace that, and keep the link.
fs::path realPath(const fs::path& path) {
    std::error_code error;
    const fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
    return error ? path : real;
}

}  // namespace

void requireWritable(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        failToWrite(path, EISDIR);
    }
    const fs::path decisive = fs::exists(path, ignored) ? path : realPath(path).parent_path() / "";
    if (::access(decisive.c_str(), W_OK) != 0) {
        failToWrite(path, errno);
    }
}

void writeWholeFile(const fs::path& path, std::initializer_list<std::string_view> parts) {
    requireWritable(path);
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::is_other(old)) {  // a device or a pipe must not be replaced
        if (!writeParts(Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC)), parts)) {
            failToWrite(path, errno);
        }
        return;
    }

    const DeferredInterruption noDraftLeftBehind;
    const fs::path target = realPath(path);
    const fs::path draft =
        unusedPath(target.parent_path() / (".irg-" + std::to_string(::getpid())));
    const auto mode = fs::exists(old) ? static_cast<mode_t>(old.permissions()) : mode_t{0666};
    const int flags = O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC;
    if (!writeParts(Descriptor(::open(draft.c_str(), flags, mode)), parts) ||
        ::rename(draft.c_str(), target.c_str()) != 0) {
        const int error = errno;
        fs::remove(draft, ignored);
        failToWrite(path, error);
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
