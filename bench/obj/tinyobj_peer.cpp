// The peer of lab 5's loading: tinyobjloader reads a file, and nothing more is done with it.

#include <tiny_obj_loader.h>

int main(int argc, char** argv) {
    tinyobj::ObjReader reader;
    return argc == 2 && reader.ParseFromFile(argv[1]) && !reader.GetShapes().empty() ? 0 : 1;
}
