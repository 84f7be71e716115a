#include "body.hpp"

#include "mesh/obj_reader.hpp"

namespace irg {

ObjectModel loadBody(const std::filesystem::path& file) {
    ObjectModel body = readObj(file);
    body.normalize();
    return body;
}

}  // namespace irg
