#include "mesh/plain_reader.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "files/data_path.hpp"
#include "mesh/obj_reader.hpp"
#include "support/programs.hpp"
#include "support/properties.hpp"

namespace irg::test {
namespace {

using ::testing::StartsWith;

bool readersAgree(const TextFile& file) {
    const ObjectModel plain = lab05::readPlainObj(file);
    const ObjectModel fast = readObj(file);
    bool agree = plain.dumpToOBJ() == fast.dumpToOBJ();
    for (std::size_t i = 0; agree && i < fast.faces.size(); ++i) {
        const Plane& ours = plain.faces[i].plane;
        const Plane& theirs = fast.faces[i].plane;
        agree = glm::length(ours.normal - theirs.normal) + std::abs(ours.d - theirs.d) < 1e-9;
    }
    return agree;
}

TEST(PlainReader, AgreesWithTheFastOneOnTheShippedBodies) {
    for (const std::string name : {"cube", "tetrahedron", "sphere", "torus", "teddy"}) {
        EXPECT_TRUE(readersAgree(TextFile::read(dataPath("models/" + name + ".obj")))) << name;
    }
}

RC_GTEST_PROP(PlainReader, AgreesWithTheFastOneOnAnyTriangles, ()) {
    std::string text = "# a body\ng all\n";
    const int vertices = anyInteger(1, 12);
    for (int count = 1; count <= vertices; ++count) {
        text += fmt::format("v {}\t{:e}  {} # one more\r\nvn 0 0 1\n\n", anyNumber(-9, 9),
                            anyNumber(-9, 9), anyInteger(-9, 9));
        text += fmt::format("f {} {}/1/1 {}//1\n", anyInteger(1, count), anyInteger(1, count),
                            anyInteger(1, count));
    }
    RC_ASSERT(readersAgree(TextFile("any.obj", text)));
}

TEST(PlainReader, TheFullProgramGivesItTextAsPeopleSaveIt) {
    const ScratchFolder folder;
    const std::string file =
        folder.write("saved.obj", "V 0 0 0\rv −0,5\u00A00 0\r\rv 0 +1 0\rf 1 2 3");
    EXPECT_EQ(runProgram({"lab05_objtest", file, "--reader", "plain"}, "normiraj").output,
              "v 0.5 -1 0\nv -0.5 -1 0\nv 0.5 1 0\nf 1 2 3\n");
}

TEST(PlainReader, NamesTheLineOfWhatItCannotRead) {
    const ScratchFolder folder;
    for (const std::string bad : {"v 1 2", "v 1 2 x", "v 1 2 1e99", "f 1 2", "f 1 2 3 1", "f 0 1 2",
                                  "f 1 2 4", "f 1 2 /"}) {
        const std::string file = folder.write("bad.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + bad);
        const Outcome outcome = runProgram({"lab05_objtest", file, "--reader", "plain"});
        EXPECT_EQ(outcome.status, 1) << bad;
        EXPECT_THAT(outcome.errors, StartsWith(file + ":4: ")) << bad;
    }
    EXPECT_THROW(lab05::readPlainObj(TextFile("none.obj", "v 0 0 0")), InputError);
}

}  // namespace
}  // namespace irg::test
