#include "demo.hpp"

#include "linalg/linalg.hpp"
#include "text/format.hpp"

#include "barycentric.hpp"
#include "reflection.hpp"

namespace lab01 {
namespace {

using irg::Matrix;
using irg::Vector;

void printFirstTask(std::ostream& out) {
    const Vector v1 = Vector(2, 3, -4).nAdd(Vector(-1, 4, -3));
    const double s = v1.scalarProduct(Vector(-1, 4, -3));
    const Vector v2 = v1.nVectorProduct(Vector(2, 2, 4));
    out << "Section 1.3, task 1\n";
    out << "v1 = " << v1 << '\n';
    out << "s = " << irg::formatFixed(s) << '\n';
    out << "v2 = " << v2 << '\n';
    out << "v3 = " << v2.nNormalize() << '\n';
    out << "v4 = " << v2.nScalarMultiply(-1) << '\n';

    const Matrix a = Matrix::parseSimple("1 2 3 | 2 1 3 | 4 5 1");
    const Matrix b = Matrix::parseSimple("-1 2 -3 | 5 -2 7 | -4 -1 3");
    const Matrix c = Matrix::parseSimple("-24 18 5 | 20 -15 -4 | -5 4 1");
    const Matrix d = Matrix::parseSimple("1 2 3 | 0 1 4 | 5 6 0");
    out << "M1 =\n" << a.nAdd(b) << '\n';
    out << "M2 =\n" << a.nMultiply(b.nTranspose(true)) << '\n';
    out << "M3 =\n" << c.nInvert().nMultiply(d.nInvert()) << '\n';
}

void printVectorExamples(std::ostream& out) {
    Vector a = Vector::parseSimple("3 1 3");
    const Vector b(-2, 4, 1);
    const double n = a.add(Vector(1, 1, 1)).add(b).scalarProduct(Vector(2, 3, 2));
    out << "\nSection 1.1.1: vectors\n";
    out << "chained calls: n = " << irg::formatFixed(n) << '\n';
    out << "from homogeneous (1, 3, 7, 2): " << Vector(1, 3, 7, 2).nFromHomogeneous() << '\n';
    out << "copyPart(2): " << b.copyPart(2) << '\n';
    out << "copyPart(5): " << b.copyPart(5) << '\n';
}

void printLiveView(std::ostream& out) {
    Matrix m1 = Matrix::parseSimple("1 2 3 | 4 5 6");
    auto m2 = m1.nTranspose(true);
    out << "\nSection 1.1.2: m2 is a live transposed view of m1\n";
    out << "m1:\n" << m1 << "\nm2:\n" << m2 << '\n';
    m2.set(2, 1, 9);
    out << "after m2.set(2, 1, 9)\n";
    out << "m1:\n" << m1 << "\nm2:\n" << m2 << '\n';
}

void printUsageExamples(std::ostream& out) {
    const Triangle triangle{{1, 0, 0}, {5, 0, 0}, {3, 8, 0}};
    const Vector t(3, 4, 0);
    out << "\nSection 1.2.1: barycentric coordinates, by areas\n"
        << barycentricByAreas(triangle, t) << '\n';

    const Matrix a = Matrix::parseSimple("3 5 | 2 10");
    const Matrix r = Matrix::parseSimple("2 | 8");
    out << "\nSection 1.2.2: 3x + 5y = 2, 2x + 10y = 8\n" << a.nInvert().nMultiply(r) << '\n';

    out << "\nSection 1.2.3: barycentric coordinates, by a linear system\n"
        << barycentricBySystem(triangle, t) << '\n';
    out << "\nSection 1.2.4: (1, 1) reflected about (0, 1)\n"
        << reflect(Vector(1, 1), Vector(0, 1)) << '\n';
}

}  // namespace

void printDemo(std::ostream& out) {
    printFirstTask(out);
    printVectorExamples(out);
    printLiveView(out);
    printUsageExamples(out);
}

}  // namespace lab01
