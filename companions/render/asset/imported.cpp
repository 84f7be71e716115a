#include "imported.hpp"

#include <optional>
#include <stdexcept>

namespace irg::render {
namespace {

// Both ends are built together, so plain data travels as it lies in memory.

struct Packer {
    std::string bytes;

    void raw(const void* data, std::size_t size) {
        bytes.append(static_cast<const char*>(data), size);
    }
    void sizeOf(const auto& list) {
        const std::size_t size = list.size();
        raw(&size, sizeof size);
    }
    template <class Item>
    bool has(const std::optional<Item>& item) {
        bytes += static_cast<char>(item.has_value());
        return item.has_value();
    }
};

struct Unpacker {
    std::string_view bytes;

    void raw(void* data, std::size_t size) {
        const std::string_view rest = bytes.substr(size);
        bytes.copy(static_cast<char*>(data), size);
        bytes = rest;
    }
    void sizeOf(auto& list) {
        std::size_t size = 0;
        raw(&size, sizeof size);
        if (size > bytes.size()) {
            throw std::out_of_range("a list is longer than its message");
        }
        list.resize(size);
    }
    template <class Item>
    bool has(std::optional<Item>& item) {
        char isThere = 0;
        raw(&isThere, 1);
        item = isThere != 0 ? std::optional(Item{}) : std::nullopt;
        return item.has_value();
    }
};

void carryLists(auto& carrier, auto&... lists) {
    ((carrier.sizeOf(lists), carrier.raw(lists.data(), lists.size() * sizeof *lists.data())), ...);
}

void carryValues(auto& carrier, auto&... values) {
    (carrier.raw(&values, sizeof values), ...);
}

/// One list of the fields serves both ways.
void carry(auto& carrier, auto& imported) {
    auto& model = imported.model;
    carryLists(carrier, model.body.vertexes, model.body.faces, model.surfaces, model.colors,
               model.uvs, model.normals, imported.finishes);
    carrier.sizeOf(model.materials);
    for (auto& m : model.materials) {
        carryValues(carrier, m.diffuse, m.specular, m.emission, m.shininess, m.opacity);
        for (auto* map :
             {&m.diffuseMap, &m.specularMap, &m.emissionMap, &m.normalMap, &m.bumpMap}) {
            if (carrier.has(*map)) {
                carryLists(carrier, (*map)->name);
            }
        }
    }
    for (auto* texts : {&imported.pictures, &imported.notDrawn}) {
        carrier.sizeOf(*texts);
        for (auto& text : *texts) {
            carryLists(carrier, text);
        }
    }
}

}  // namespace

std::string pack(const Imported& imported) {
    Packer packer;
    carry(packer, imported);
    return std::move(packer.bytes);
}

Imported unpack(std::string_view bytes) {
    Unpacker unpacker{bytes};
    Imported imported;
    carry(unpacker, imported);
    return imported;
}

}  // namespace irg::render
