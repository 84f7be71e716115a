#include "plain_reader.hpp"

#include <cmath>
#include <cstdint>
#include <sstream>
#include <string>

namespace lab05 {
namespace {

bool isAtTheEnd(std::istream& words) {
    return (words >> std::ws).eof();
}

irg::Vertex3D readVertex(std::istream& line, irg::Location where) {
    glm::dvec3 p;
    if (!(line >> p.x >> p.y >> p.z) || !isAtTheEnd(line)) {
        throw irg::InputError(where, "expected 'v x y z', with three numbers such as -1.5");
    }
    if (std::abs(p.x) > 1e50 || std::abs(p.y) > 1e50 || std::abs(p.z) > 1e50) {
        throw irg::InputError(where, "a coordinate is past the limit of 1e50");
    }
    return {.position = p};
}

irg::Face3D readFace(std::istream& line, irg::Location where, std::int64_t vertexCount) {
    irg::Face3D face;
    for (std::uint32_t& index : face.indexes) {
        // In 7/2/5, only the 7 is the vertex. The file counts from 1, and the model from 0.
        std::string word;
        line >> word;
        std::istringstream digits(word.substr(0, word.find('/')));
        std::int64_t number = 0;
        if (!(digits >> number) || !isAtTheEnd(digits) || number < 1 || number > vertexCount) {
            throw irg::InputError(where, "expected 'f i j k', with vertex numbers from 1 to " +
                                             std::to_string(vertexCount));
        }
        index = static_cast<std::uint32_t>(number - 1);
    }
    if (!isAtTheEnd(line)) {
        throw irg::InputError(where, "expected 'f i j k'; the plain reader knows only triangles");
    }
    return face;
}

}  // namespace

irg::ObjectModel readPlainObj(const irg::TextFile& file) {
    irg::ObjectModel model;
    std::istringstream lines{std::string(file.text())};
    std::string text;
    for (irg::Location where{file.name(), 1}; std::getline(lines, text); ++where.line) {
        std::istringstream line(text.substr(0, text.find('#')));
        std::string keyword;
        line >> keyword;
        if (keyword == "v" || keyword == "V") {
            model.vertexes.push_back(readVertex(line, where));
        } else if (keyword == "f" || keyword == "F") {
            model.faces.push_back(readFace(line, where, std::ssize(model.vertexes)));
        }
    }
    if (model.faces.empty()) {
        file.fail("the file has no faces; expected lines such as 'f 1 2 3'");
    }
    model.computePlanes();
    return model;
}

}  // namespace lab05
