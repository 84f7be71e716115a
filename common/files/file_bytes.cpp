#include "file_bytes.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <string>
#include <system_error>

#include "descriptor.hpp"
#include "huge_pages.hpp"

namespace irg {
namespace {

[[noreturn]] void failToRead(const std::filesystem::path& path) {
    throw FileError(path, "cannot read the file: " + std::generic_category().message(errno));
}

FileBytes mapped(const std::filesystem::path& path, const Descriptor& file, std::size_t size) {
    void* const start = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.number(), 0);
    if (start == MAP_FAILED) {
        failToRead(path);
    }
    return {std::shared_ptr<void>(start, [size](void* pages) { ::munmap(pages, size); }),
            {static_cast<const char*>(start), size}};
}

FileBytes copied(const std::filesystem::path& path, const Descriptor& file, std::size_t size) {
    const auto bytes = std::make_shared<std::string>();
    reserveLarge(*bytes, size);
    std::array<char, 65536> block{};
    while (const ssize_t count = ::read(file.number(), block.data(), block.size())) {
        if (count < 0) {
            failToRead(path);
        }
        if (bytes->size() + static_cast<std::size_t>(count) > largestStream) {
            throw FileError(path, "the stream is longer than the limit of " +
                                      std::to_string(largestStream >> 20) +
                                      " MB; save it as a file");
        }
        bytes->append(block.data(), static_cast<std::size_t>(count));
    }
    return {bytes, *bytes};
}

}  // namespace

FileBytes readFileBytes(const std::filesystem::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (!file.isOpen() || ::fstat(file.number(), &status) != 0) {
        failToRead(path);
    }
    const auto size = static_cast<std::size_t>(status.st_size);
    if (size > largestFile) {
        throw FileError(path, "the file is larger than the limit of " +
                                  std::to_string(largestFile >> 30) + " GB");
    }
    // An editor that rewrites a mapped file takes the pages away from under its reader, so only
    // a file too large to copy quickly is mapped.
    return size > largestStream ? mapped(path, file, size) : copied(path, file, size);
}

}  // namespace irg
