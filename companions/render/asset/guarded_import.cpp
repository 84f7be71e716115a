#include "guarded_import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "files/file_bytes.hpp"
#include "files/scratch_folder.hpp"
#include "files/this_program.hpp"
#include "system/process.hpp"
#include "text/words.hpp"

namespace irg::render {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

fs::path importProgram() {
    const fs::path own = thisProgram().parent_path();
    for (const fs::path& program :
         {own / "irg_import.exe", own.parent_path() / "bin/irg_import.exe"}) {
        if (fs::exists(program)) {
            return program;
        }
    }
    return own.parent_path() / "libexec/irg_import";
}

/// A reader that has trampled on its own memory may still end well.
bool isSound(const Imported& imported) {
    const TexturedModel& model = imported.model;
    const auto within = [](std::size_t count) {
        return [count](std::uint32_t index) { return index == FaceSurface::none || index < count; };
    };
    const auto hasVertices = [&](const Face3D& face) {
        return std::ranges::max(face.indexes) < model.body.vertexes.size();
    };
    const auto hasSurface = [&](const FaceSurface& surface) {
        return std::ranges::all_of(surface.uvs, within(model.uvs.size())) &&
               std::ranges::all_of(surface.normals, within(model.normals.size())) &&
               within(model.materials.size())(surface.material);
    };
    return model.surfaces.size() == model.body.faces.size() &&
           model.colors.size() == model.body.vertexes.size() &&
           imported.finishes.size() == model.materials.size() &&
           std::ranges::all_of(model.body.faces, hasVertices) &&
           std::ranges::all_of(model.surfaces, hasSurface);
}

int await(Process& reader, std::chrono::milliseconds patience, const Location& where) {
    for (auto waited = 0ms;;) {
        const auto allowed = patience + 1s * static_cast<int>(reader.output().size());
        if (waited >= allowed) {
            throw InputError(where, fmt::format("reading it did not end within the limit of {} s; "
                                                "the file is probably damaged or cut off",
                                                std::chrono::duration<double>(allowed).count()));
        }
        if (const std::optional<int> status = reader.wait(allowed - waited)) {
            return *status;
        }
        waited = allowed;
    }
}

}  // namespace

Imported importGuarded(const fs::path& file, Guard guard) {
    const std::string name = file.string();
    try {
        const ScratchFolder folder;
        const std::string result = folder / "model";
        if (guard.command.empty()) {
            guard.command = {importProgram().string()};
        }
        guard.command.insert(guard.command.end(), {fs::absolute(file).string(), result});
        Process reader({.command = guard.command});
        const int status = await(reader, guard.patience, {name});
        if (status == 1 && fs::exists(result)) {
            throw InputError({name}, readFileBytes(result).bytes);
        }
        if (status == 1) {
            throw InputError({name}, trim(reader.errors()));
        }
        if (status == 0) {
            if (Imported imported = unpack(readFileBytes(result).bytes); isSound(imported)) {
                return imported;
            }
        }
    } catch (const std::out_of_range&) {  // NOLINT(bugprone-empty-catch): as for a crash, below
    } catch (const CannotStart& error) {
        throw InputError({name},
                         fmt::format("this format needs another program: {}", error.what()));
    }
    throw InputError({name}, "the file is damaged or cut off: it made its format's reader crash");
}

}  // namespace irg::render
