// The file is cut into chunks, which all cores read in three rounds. The first only counts, so that
// the limits are checked before any memory is taken and each chunk knows where its vertices and
// faces go. The second reads the vertices, and the third the faces, which need them all.
// Fresh memory costs more than reading does, so a large file is never held whole: each round reads
// its chunks from the system's cache again.

#include "obj_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <exception>

#include "files/huge_pages.hpp"
#include "system/all_cores.hpp"
#include "text/words.hpp"

#include "face_cutter.hpp"
#include "obj_source.hpp"
#include "obj_statements.hpp"

namespace irg {
namespace {

struct Counts {
    std::size_t lines = 0;
    std::size_t vertices = 0;
    std::size_t triangles = 0;
};

struct Chunk {
    ObjSource::Stretch stretch;
    Counts own;
    Counts before;
};

/// In parallel. Of several errors, the one nearest the top of the file is thrown.
template <class Function>
void forEachChunk(std::vector<Chunk>& chunks, Function read) {
    std::vector<std::exception_ptr> errors(chunks.size());
    const auto attempt = [&](int i) {
        try {
            read(chunks[i]);
        } catch (const InputError&) {
            errors[i] = std::current_exception();
        }
    };
    onAllCores(static_cast<int>(chunks.size()), attempt);
    for (const std::exception_ptr& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
}

Counts count(std::string_view text) {
    Counts counts;
    ObjStatements statements(text, {});
    while (const auto statement = statements.next()) {
        if (statement->kind == ObjStatement::Kind::Vertex) {
            ++counts.vertices;
        } else {
            counts.triangles += std::max<std::size_t>(countWords(statement->operands.text), 3) - 2;
        }
    }
    counts.lines = statements.where().line;
    return counts;
}

Counts countAll(std::vector<Chunk>& chunks, const ObjSource& file) {
    forEachChunk(chunks, [&](Chunk& chunk) { chunk.own = count(file.read(chunk.stretch).bytes); });
    Counts total;
    for (Chunk& chunk : chunks) {
        chunk.before = total;
        total = {total.lines + chunk.own.lines, total.vertices + chunk.own.vertices,
                 total.triangles + chunk.own.triangles};
    }
    if (total.triangles > mostTriangles || total.vertices > mostVertices) {
        file.fail(fmt::format("the model is past the limit of {} triangles and {} vertices",
                              mostTriangles, mostVertices));
    }
    return total;
}

/// Another program may rewrite the file between the rounds.
void requireUnchanged(bool isAsCounted, const ObjSource& file) {
    if (!isAsCounted) {
        file.fail("the file changed while it was being read");
    }
}

void readVertices(const Chunk& chunk, const ObjSource& file, ObjectModel& model) {
    if (chunk.own.vertices == 0) {
        return;
    }
    const FileBytes text = file.read(chunk.stretch);
    ObjStatements statements(text.bytes, {file.name(), chunk.before.lines + 1});
    for (std::size_t done = 0; done < chunk.own.vertices;) {
        const std::optional<ObjStatement> statement = statements.next();
        requireUnchanged(statement.has_value(), file);
        if (statement && statement->kind == ObjStatement::Kind::Vertex) {
            model.vertexes[chunk.before.vertices + done++].position =
                readVertex(statement->operands);
        }
    }
}

void readFaces(const Chunk& chunk, const ObjSource& file, ObjectModel& model) {
    if (chunk.own.triangles == 0) {
        return;
    }
    const FileBytes text = file.read(chunk.stretch);
    ObjStatements statements(text.bytes, {file.name(), chunk.before.lines + 1});
    FaceCutter cutter(model);
    std::size_t done = 0;
    std::size_t vertices = 0;
    while (const auto statement = statements.next()) {
        if (statement->kind == ObjStatement::Kind::Vertex) {
            requireUnchanged(++vertices <= chunk.own.vertices, file);
            continue;
        }
        for (const auto& triangle :
             cutter.cut(statement->operands, chunk.before.vertices + vertices)) {
            requireUnchanged(done < chunk.own.triangles, file);
            Face3D& face = model.faces[chunk.before.triangles + done++];
            face.indexes = cutter.verticesOf(triangle);
            const auto [v0, v1, v2] = model.cornersOf(face);
            face.plane = Plane::through(v0, v1, v2);
        }
    }
    requireUnchanged(done == chunk.own.triangles, file);
}

ObjectModel readFrom(const ObjSource& file) {
    std::vector<Chunk> chunks;
    for (const ObjSource::Stretch& stretch : file.cut()) {
        chunks.push_back({stretch});
    }
    const Counts total = countAll(chunks, file);

    ObjectModel model;
    const auto fillVertices = [&] {
        resizeLarge(model.vertexes, total.vertices);
        forEachChunk(chunks, [&](const Chunk& chunk) { readVertices(chunk, file, model); });
    };
    const auto prepareFaces = [&] { resizeLarge(model.faces, total.triangles); };
    if (chunks.size() == 1) {
        fillVertices();
        prepareFaces();
    } else {
        onAllCores(2, [&](int job) { job == 0 ? fillVertices() : prepareFaces(); });
    }
    forEachChunk(chunks, [&](const Chunk& chunk) { readFaces(chunk, file, model); });
    if (model.faces.empty()) {
        throw InputError(
            {file.name(), total.lines},
            fmt::format("the file has {} vertices and no faces; expected lines such as 'f 1 2 3'",
                        total.vertices));
    }
    return model;
}

}  // namespace

ObjectModel readObj(const TextFile& file) {
    return readFrom(ObjSource(file));
}

ObjectModel readObj(const std::filesystem::path& path) {
    return readFrom(ObjSource(path));
}

}  // namespace irg
