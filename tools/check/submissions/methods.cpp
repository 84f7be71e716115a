#include "methods.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "text/words.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

struct Job {
    const Source& main;
    const Sources& sources;
    const Workshop& workshop;
    fs::path out;

    /// For a shell. It is absolute, so no program takes it for an option.
    [[nodiscard]] std::string word(const fs::path& path) const {
        return shellWord(workshop.inside(path));
    }

    /// The folder above `src`, since an IDE starts a program there.
    [[nodiscard]] fs::path projectFolder(const fs::path& otherwise) const {
        fs::path folder;
        for (const fs::path& part : main.path.parent_path()) {
            if (irg::toLower(part.string()) == "src") {
                return folder;
            }
            folder /= part;
        }
        return otherwise;
    }

    /// The files of these names in the folders above the program, the nearest first.
    [[nodiscard]] std::vector<fs::path> above(std::initializer_list<const char*> names) const {
        std::vector<fs::path> files;
        for (fs::path folder = main.path; !folder.empty();) {
            folder = folder.parent_path();
            for (const char* name : names) {
                if (fs::is_regular_file(workshop.folder() / folder / name)) {
                    files.push_back(folder / name);
                }
            }
        }
        return files;
    }

    /// Ends a script that has put the program's path into $program. It is started from there,
    /// since it may look for its files beside itself.
    [[nodiscard]] Method native(std::string name, const std::string& script, const fs::path& folder,
                                const fs::path& file = {}) const {
        return {
            std::move(name),
            fmt::format(
                "mkdir -p {0}\n{1}\ntest -x \"$program\" && printf %s \"$program\" > {0}/path\n",
                word(out), script),
            fmt::format("\"$(cat {}/path)\"", word(out)), folder, file};
    }
};

/// Prints the compiled programs below the current folder.
constexpr std::string_view listPrograms =
    R"sh(programs() { find "$PWD" -name CMakeFiles -prune -o -type f -perm -u+x ! -name '*.so*' "$@" -print |
  while IFS= read -r file; do [ "$(head -c 4 "$file" | tr -d '\177\0')" != ELF ] || printf '%s\n' "$file"; done; }
)sh";

/// Only the target that has the program's main file is built.
Method withCmake(const Job& job, const fs::path& file) {
    const std::string script = fmt::format(
        R"sh({3}cmake -S {0} -B {1} -G 'Unix Makefiles' -Wno-dev --log-level=WARNING -DCMAKE_POLICY_VERSION_MINIMUM=3.5 --no-warn-unused-cli || exit
rules=$(grep -rlF --include=DependInfo.cmake \"{2}\" {1} | head -n 1)
test -n "$rules" || {{ echo 'No target has the file with the main function.'; exit 1; }}
cmake --build {1} --target "$(basename "$(dirname "$rules")" .dir)" -- -k -s || exit
program=$(programs -newer "$rules" | head -n 1))sh",
        job.word(file.parent_path()), job.word(job.out / "cmake"), job.word(job.main.path),
        listPrograms);
    return job.native("CMake", script, file.parent_path(), file);
}

/// If it has several programs to make, ours must be named after its file.
Method withMake(const Job& job, const fs::path& file) {
    const fs::path folder = file.parent_path();
    const auto mains = std::ranges::count_if(job.sources, [&](const Source& source) {
        return source.isNative() && liesIn(source.path, folder) && source.hasMain();
    });
    const std::string named = mains > 1 ? "-name " + shellWord(job.main.path.stem()) : "";
    const std::string script = fmt::format(
        "{}cd {} && make -k\nprogram=$(programs {})\n"
        "test -x \"$program\" || echo 'make has not made exactly one such program.'",
        listPrograms, job.word(folder), named);
    return job.native("its Makefile", script, folder, file);
}

struct Options {
    std::set<std::string> headers;
    std::set<std::string> libraries;
};

/// The options that find the headers and the libraries which these files name.
Options optionsFor(const Job& job, const std::vector<const Source*>& parts) {
    std::set<std::string> headers;
    std::set<std::string> libraries;
    for (const Source* part : parts) {
        for (const std::string_view line : irg::splitAt(part->text, '\n')) {
            std::string name = irg::toLower(includedBy(line));
            std::ranges::replace(name, '\\', '/');
            const Source* const own = resolve(job.sources, *part, name);
            if (own != nullptr && irg::toLower(own->path.native()).ends_with(name)) {
                const std::string& path = own->path.native();
                headers.insert("-idirafter " + job.word(path.substr(0, path.size() - name.size())));
            }
            for (const auto& [header, options] : {std::pair{"glut.h", "-lglut -lGLU -lGL"},
                                                  {"glu.h", "-lGLU -lGL"},
                                                  {"gl.h", "-lGL"},
                                                  {"glew.h", "-lGLEW -lGLU -lGL"},
                                                  {"glfw3.h", "-lglfw -lGL"}}) {
                if (name.ends_with(header)) {
                    libraries.insert(options);
                }
            }
        }
    }
    return {headers, libraries};
}

/// Visual Studio's standard is C++14, where a student's own lerp or byte clashes with nothing in
/// std.
constexpr std::string_view compileCpp =
    R"sh(cxx() { g++ -std=gnu++20 "$@" 2>errors || g++ -std=gnu++14 "$@" 2>/dev/null || ! cat errors; }
)sh";

/// The main file and those that go with its headers are compiled. If they do not link, the other
/// files get their turn, the nearest first. From an archive the linker takes only what it needs.
Method withCompiler(const Job& job) {
    const std::vector<const Source*> parts = partsOf(job.sources, job.main);
    std::vector<const Source*> all = parts;
    const fs::path folder = job.projectFolder(job.main.path.parent_path());
    for (const bool isNear : {true, false}) {
        for (const Source& source : job.sources) {
            if (source.language < Language::Header && liesIn(source.path, folder) == isNear &&
                !source.isForeign() && !source.hasMain() &&
                std::ranges::count(parts, &source) == 0) {
                all.push_back(&source);
            }
        }
    }
    const Options options = optionsFor(job, all);
    const auto compile = [&](std::size_t i) {
        return all[i]->language == Language::Header
                   ? ""
                   : fmt::format("{} -w {} -c {} -o {}.o{}\n",
                                 all[i]->language == Language::C ? "gcc -x c -std=gnu17 -fcommon"
                                                                 : "cxx -x c++ -fpermissive",
                                 fmt::join(options.headers, " "), job.word(all[i]->path), i,
                                 i == 0 ? " || failed=1"
                                        : fmt::format(" && ar rcs parts.a {}.o || failed=1", i));
    };
    const std::string link =
        fmt::format("g++ 0.o parts.a -o program -pthread {}", fmt::join(options.libraries, " "));
    std::string script = fmt::format("{}cd {} && ar rcs parts.a\n", compileCpp, job.word(job.out));
    for (std::size_t i = 0; i < parts.size(); ++i) {
        script += compile(i);
    }
    script += fmt::format(
        "test -f 0.o || exit\nif ! {} 2>/dev/null; then\ntest -z \"$failed\" || exit\n", link);
    for (std::size_t i = parts.size(); i < all.size(); ++i) {
        script += compile(i);
    }
    return job.native("the compiler alone", script + link + "\nfi\nprogram=$PWD/program", folder);
}

std::string packageOf(const Source& source) {
    const std::vector<std::string_view> tokens = source.tokens();
    return tokens.empty() || tokens[0] != "package"
               ? ""
               : fmt::format("{}.",
                             fmt::join(tokens.begin() + 1, std::ranges::find(tokens, ";"), ""));
}

/// The folder from which its package's name leads to it.
fs::path rootOf(const Source& source) {
    fs::path root = source.path.parent_path();
    for (auto depth = std::ranges::count(packageOf(source), '.'); depth > 0; --depth) {
        root = root.parent_path();
    }
    return root;
}

/// The system's JOGL comes first, since a student's own has the native code for Windows.
std::string librariesFor(const Job& job) {
    std::string path = "/usr/share/java/jogl2.jar:/usr/share/java/gluegen2-rt.jar";
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(job.workshop.folder())) {
        const std::string name = irg::toLower(entry.path().filename().string());
        if (name.ends_with(".jar") && !name.starts_with("jogl") && !name.starts_with("gluegen")) {
            path += ":" + job.word(entry.path().lexically_relative(job.workshop.folder()));
        }
    }
    return path;
}

/// javac finds what the main file needs. If that fails, it is given the whole package.
Method withJavac(const Job& job) {
    const std::string package = packageOf(job.main);
    const fs::path root = rootOf(job.main);
    std::set<std::string> roots;
    std::string neighbours;
    for (const Source& source : job.sources) {
        if (source.language != Language::Java) {
            continue;
        }
        roots.insert(job.word(rootOf(source)));
        neighbours += source.path.parent_path() == job.main.path.parent_path()
                          ? " " + job.word(source.path)
                          : "";
    }
    const std::string classes = job.word(job.out);
    const std::string libraries = librariesFor(job);
    const std::string javac = fmt::format(
        "javac -J-Xmx1g -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -nowarn -proc:none -encoding "
        "UTF-8 -d {} -cp {} -sourcepath {}:{}",
        classes, libraries, job.word(root), fmt::join(roots, ":"));
    return {"javac",
            fmt::format("mkdir -p {0}\nfind . -name module-info.java -delete\n{1} {2} || {1}{3} "
                        ">/dev/null 2>&1\n",
                        classes, javac, job.word(job.main.path), neighbours),
            fmt::format("java -Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
                        "-Djogl.disable.openglcore=true -cp {}:{}:{}:{} {}",
                        classes, job.word(root), job.word(root.parent_path() / "resources"),
                        libraries, shellWord(package + job.main.path.stem().string())),
            job.projectFolder(root)};
}

Method withPython(const Job& job) {
    std::string script = "python3 -m py_compile";
    for (const Source* part : partsOf(job.sources, job.main)) {
        script += part == &job.main || !part->hasMain() ? " " + job.word(part->path) : "";
    }
    const fs::path folder = job.main.path.parent_path();
    return {"Python", script,
            fmt::format("env PYTHONPATH={}:{} python3 {}", job.word(folder.parent_path()),
                        job.word(""), job.word(job.main.path)),
            job.projectFolder(folder)};
}

}  // namespace

std::vector<Method> methodsFor(const Source& main, const Sources& sources, const Workshop& workshop,
                               const fs::path& out) {
    const Job job{main, sources, workshop, out};
    if (!main.isNative()) {
        return {main.language == Language::Java ? withJavac(job) : withPython(job)};
    }
    std::vector<Method> methods;
    if (const auto files = job.above({"CMakeLists.txt"}); !files.empty()) {
        methods.push_back(withCmake(job, files.back()));
    } else if (const auto makefiles = job.above({"Makefile", "makefile", "GNUmakefile"});
               !makefiles.empty()) {
        methods.push_back(withMake(job, makefiles.front()));
    }
    methods.push_back(withCompiler(job));
    return methods;
}

}  // namespace check
