#include "system/files.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <cstdint>
#include <cstdlib>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace irg {

namespace fs = std::filesystem;

OpenFile openFile(const fs::path& path, const std::string& mode) {
    OpenFile file(std::fopen(path.c_str(), mode.c_str()));
    if (file) {
        ::fcntl(::fileno(file.get()), F_SETFD, FD_CLOEXEC);
    }
    return file;
}

std::shared_ptr<const char> mapFile(std::FILE* file, std::size_t size) {
    void* const start = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, ::fileno(file), 0);
    if (start == MAP_FAILED) {
        return nullptr;
    }
    return {static_cast<char*>(start), [size](char* pages) { ::munmap(pages, size); }};
}

bool mayWrite(const fs::path& path) {
    return ::access(path.c_str(), W_OK) == 0;
}

void lockFile(std::FILE* file) {
    ::flock(::fileno(file), LOCK_EX);
}

fs::path programFile() {
#ifdef __APPLE__
    std::array<char, 4096> name{};
    std::uint32_t size = name.size();
    ::_NSGetExecutablePath(name.data(), &size);
    return fs::canonical(name.data());
#else
    return fs::read_symlink("/proc/self/exe");
#endif
}

fs::path homeFolder() {
    const char* const home = std::getenv("HOME");
    return home != nullptr ? home : "";
}

std::vector<fs::path> fontFolders() {
    const char* const conda = std::getenv("CONDA_PREFIX");
    return {"/usr/share/fonts/truetype/dejavu",         // Debian and Ubuntu
            "/usr/share/fonts/dejavu-sans-fonts",       // Fedora
            "/usr/share/fonts/dejavu-sans-mono-fonts",  // Fedora
            "/usr/share/fonts/TTF",                     // Arch
            "/usr/share/fonts/truetype",                // openSUSE
            "/usr/share/fonts/dejavu",
            "/usr/local/share/fonts/dejavu",
            fs::path(conda != nullptr ? conda : "/usr/local/share") / "fonts"};
}

}  // namespace irg
