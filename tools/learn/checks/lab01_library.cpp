// Week 1, the library. Expected values are worked out by hand, or follow from how an input is made.
#include "linalg/linalg.hpp"

#include "dice.hpp"
#include "expect.hpp"

namespace learn {
namespace {

using namespace irg;

template <class Work>
void expectMisfit(const Work& work) {
    expectThrow<IncompatibleOperandException>("irg::IncompatibleOperandException", work,
                                              "The sizes do not fit.");
}

template <class Interface>
void expectItself(std::string_view call, const Interface& returned, const Interface& object) {
    expectOr(fmt::format("whether {} returns its own object", call), &returned == &object, true,
             "End with return *this, so that calls can be chained.");
}

Rows rowsOf(int height, int width, const std::function<double(int, int)>& element) {
    Rows rows(height);
    for (int i = 0; i < height * width; ++i) {
        rows[i / width].push_back(element(i / width, i % width));
    }
    return rows;
}

Rows anyRows(int height, int width, Dice& dice) {
    return rowsOf(height, width, [&](int, int) { return dice.number(-50, 50); });
}

Rows sumOf(const Rows& a, double factor, const Rows& b) {
    return rowsOf(static_cast<int>(a.size()), static_cast<int>(a[0].size()),
                  [&](int i, int j) { return a[i][j] + factor * b[i][j]; });
}

Rows productOf(const Rows& a, const Rows& b) {
    return rowsOf(static_cast<int>(a.size()), static_cast<int>(b[0].size()), [&](int i, int j) {
        double sum = 0;
        for (std::size_t k = 0; k < b.size(); ++k) {
            sum += a[i][k] * b[k][j];
        }
        return sum;
    });
}

void vectorSum() {
    Dice dice;
    for (const int dimension : {3, 2, 4, 1, 7}) {
        const Rows a = anyRows(1, dimension, dice);
        const Rows b = anyRows(1, dimension, dice);
        given("a = {} and b = {}", a, b);
        Vector v(a[0]);
        expectItself<IVector>("add", v.add(Vector(b[0])), v);
        expect("a after a.add(b)", v, sumOf(a, 1, b), {{a, "Change this vector, and not a copy."}});
        v = Vector(a[0]);
        expectItself<IVector>("sub", v.sub(Vector(b[0])), v);
        expect("a after a.sub(b)", v, sumOf(a, -1, b));
        for (const double factor : {-2.5, 0.0}) {
            v = Vector(a[0]);
            expectItself<IVector>("scalarMultiply", v.scalarMultiply(factor), v);
            expect(fmt::format("a after a.scalarMultiply({})", factor), v, sumOf(a, factor - 1, a));
        }
        for (const int other : {dimension + 1, dimension > 1 ? dimension - 1 : 3}) {
            given("add and sub for vectors of {} and {} components", dimension, other);
            expectMisfit([&] { v.add(v.newInstance(other)); });
            expectMisfit([&] { v.sub(v.newInstance(other)); });
        }
    }
}

void vectorLength() {
    given("(3, -4)");
    expect("norm()", Vector(3, -4).norm(), 5, {{25, "The square root is missing."}});
    expect("normalize()", Vector(3, -4).normalize(), Vector(0.6, -0.8),
           {{Vector(0.6, -4 / std::hypot(0.6, 4)), "Find the length once, before any change."}});
    given("(-7)");
    expect("norm()", Vector(-7).norm(), 7);
    // The normal of a small triangle is as short as the last.
    for (const double s : {1.0, -0.37, 61000.0, 1e-7}) {
        Vector a(s, 2 * s, 0, 2 * s, 4 * s);
        const Vector b(2, 0, 4, -1, 2);
        const double sign = glm::sign(s);
        given("a = {} and b = {}", a, b);
        expect("a.norm()", a.norm(), 5 * std::abs(s));
        expect("a.scalarProduct(b)", a.scalarProduct(b), 8 * s);
        expect("a.cosine(b)", a.cosine(b), sign * 8 / 25,
               {{8 * s / 5, "Divide by both lengths."},
                {sign * 8 / 5, "Divide by both lengths."},
                {8 * s, "Divide by both lengths."}});
        expect("b.cosine(a)", b.cosine(a), sign * 8 / 25);
        expectItself<IVector>("normalize", a.normalize(), a);
        expect("a after a.normalize()", a, Vector(sign / 5, sign * 0.4, 0, sign * 0.4, sign * 0.8));
    }
    given("(0.5, -1.5, 2) and (-1, 3, -4)");
    expect("the scalar product", Vector(0.5, -1.5, 2).scalarProduct(Vector(-1, 3, -4)), -13);
    expect("the cosine", Vector(0.5, -1.5, 2).cosine(Vector(-1, 3, -4)), -1);
    given("(0, 0).normalize()");
    expectThrow<std::domain_error>("std::domain_error", [] { Vector(0, 0).normalize(); });
}

void vectorProduct() {
    given("(1, 0, 0) × (0, 1, 0)");
    expect("the product", Vector(1, 0, 0).nVectorProduct(Vector(0, 1, 0)), Vector(0, 0, 1));
    Dice dice;
    for (const double size : {5.0, 0.005, 5000.0}) {
        const glm::dvec3 a = dice.triple(-size, size);
        const glm::dvec3 b = dice.triple(-size, size);
        given("{} × {}", a, b);
        expect("the product", Vector(a.x, a.y, a.z).nVectorProduct(Vector(b.x, b.y, b.z)),
               glm::cross(a, b),
               {{glm::cross(a, b) * glm::dvec3(1, -1, 1), "The middle component is z·x' - x·z'."}});
    }
    for (const double w : {2.0, -0.25, 1.0, 1e-5}) {
        for (const int dimension : {2, 3, 1, 4}) {
            const Rows point = rowsOf(1, dimension, [](int, int j) { return 1.5 * j - 1.5; });
            const Rows scaled = sumOf(point, w - 1, point);
            const Vector v(rowsOf(1, dimension + 1,
                                  [&](int, int j) { return j < dimension ? scaled[0][j] : w; })[0]);
            given("{}.nFromHomogeneous()", v);
            expect("the point", v.nFromHomogeneous(), point,
                   {{Vector(-1.5, 0, 1), "Drop the last component."},
                    {scaled, "Divide by the last component."}});
        }
    }
    given("(1, 2, 0).nFromHomogeneous()");
    expectThrow<std::domain_error>("std::domain_error",
                                   [] { return Vector(1, 2, 0).nFromHomogeneous(); });
}

void matrixArithmetic() {
    Dice dice;
    for (const auto& [rows, cols, more] :
         {std::tuple(2, 2, 2), {2, 3, 4}, {4, 3, 2}, {1, 4, 4}, {3, 1, 2}, {5, 6, 1}}) {
        const Rows a = anyRows(rows, cols, dice);
        const Rows b = anyRows(rows, cols, dice);
        given("a = {} and b = {}", a, b);
        Matrix m(a);
        expectItself<IMatrix>("add", m.add(Matrix(b)), m);
        expect("a after a.add(b)", m, sumOf(a, 1, b), {{a, "Change this matrix, and not a copy."}});
        m = Matrix(a);
        expectItself<IMatrix>("sub", m.sub(Matrix(b)), m);
        expect("a after a.sub(b)", m, sumOf(a, -1, b));
        const Rows c = anyRows(cols, more, dice);
        given("a = {} and c = {}", a, c);
        expect("a.nMultiply(c)", Matrix(a).nMultiply(Matrix(c)), productOf(a, c));
    }
    for (const std::pair<int, int>& size : {std::pair(2, 4), {4, 3}, {2, 2}, {1, 3}, {3, 2}}) {
        const Matrix other(size.first, size.second);
        given("add and sub for a 2x3 matrix and a {}x{} one", size.first, size.second);
        expectMisfit([&] { Matrix(2, 3).add(other); });
        expectMisfit([&] { Matrix(2, 3).sub(other); });
        if (size.first != 3) {
            given("a 2x3 matrix times a {}x{} one", size.first, size.second);
            expectMisfit([&] { return Matrix(2, 3).nMultiply(other); });
        }
    }
}

void matrixViews() {
    Matrix m{{1.5, 2, 3, 4}, {5, 6, 7, 8.5}, {9, 10, 11, 12}};
    given("m = {}and these calls in turn", m);
    MatrixTransposeView turned(m);
    expect("its transpose", turned, Rows{{1.5, 5, 9}, {2, 6, 10}, {3, 7, 11}, {4, 8.5, 12}});
    MatrixSubMatrixView part(m, 0, 1);
    expect("m without row 0 and column 1", part, Rows{{5, 7, 8.5}, {9, 11, 12}});
    MatrixSubMatrixView picked(m, std::vector{2, 0}, std::vector{3});
    expect("the rows 2 and 0 of its column 3", picked, Rows{{12}, {4}});
    expectItself<IMatrix>("the transpose's set", turned.set(0, 2, -1.5), turned);
    expect("m after set(0, 2, -1.5) on its transpose", m,
           Rows{{1.5, 2, 3, 4}, {5, 6, 7, 8.5}, {-1.5, 10, 11, 12}});
    expectItself<IMatrix>("the submatrix's set", part.set(0, 1, -2.5), part);
    picked.set(1, 0, -3);
    expect("m after set(0, 1, -2.5) on the first submatrix, and set(1, 0, -3) on the second", m,
           Rows{{1.5, 2, 3, -3}, {5, 6, -2.5, 8.5}, {-1.5, 10, 11, 12}});
    expect("the first submatrix of its transpose", MatrixSubMatrixView(turned, 1, 1),
           Rows{{1.5, -1.5}, {3, 11}, {-3, 12}});
}

void vectorViews() {
    Vector v(1.5, 2, 3, 4);
    given("v = {}", v);
    MatrixVectorView row(v, true);
    MatrixVectorView column(v, false);
    expect("v as a row", row, Rows{{1.5, 2, 3, 4}});
    expect("v as a column", column, Rows{{1.5}, {2}, {3}, {4}});
    expectItself<IMatrix>("the row's set", row.set(0, 1, 7.5), row);
    expectItself<IMatrix>("the column's set", column.set(3, 0, 8.5), column);
    expect("v after set(0, 1, 7.5) on the row and set(3, 0, 8.5) on the column", v,
           Vector(1.5, 7.5, 3, 8.5));
    expect("that row now", row, Rows{{1.5, 7.5, 3, 8.5}});
    for (const auto& [before, after] : {std::pair(Rows{{4, 5, 6}}, Rows{{4, 5, 9.5}}),
                                        {Rows{{4}, {5}, {6}}, Rows{{4}, {5}, {9.5}}}}) {
        const Matrix m(before);
        given("m = {}", m);
        VectorMatrixView view(m);
        expectItself<IVector>("the vector's set", view.set(2, 9.5), view);
        expect("m after set(2, 9.5) on its vector", m, after);
    }
}

/// L·U for two triangular matrices, so the determinant is the product of U's diagonal.
std::pair<Rows, double> withKnownDeterminant(int n, Dice& dice) {
    double product = 1;
    const Rows l = rowsOf(n, n, [&](int i, int j) { return i > j ? dice.whole(-2, 2) : i == j; });
    const Rows u = rowsOf(n, n, [&](int i, int j) {
        const double element = i > j ? 0 : dice.whole(-3, 2) + 0.5;
        product *= i == j ? element : 1;
        return element;
    });
    return {productOf(l, u), product};
}

/// With their determinants. Elimination must exchange rows for those with a 0, and for the one in
/// which 0.6 - 3 · 0.2 leaves only rounding.
std::vector<std::pair<Rows, double>> regularMatrices() {
    std::vector<std::pair<Rows, double>> all{
        {{{1, 2}, {3, 4}}, -2},
        {{{-4}}, -4},
        {{{0, 1}, {1, 0}}, -1},
        {{{2, 1, 3}, {4, -1, 0.5}, {1, 5, 2}}, 46.5},
        {{{0, 1, 0}, {0, 0, -2}, {3, 0, 0}}, -6},
        {{{0.1, 0.2, 1}, {0.3, 0.6, 2}, {1, 1, 1}}, -0.1},
        {{{0, 2, 0, 1}, {1, 0, 3, 0}, {0, 1, 0, 4}, {2, 0, 1, 0}}, -35},
        {{{1460, 2050, 1}, {4960, 2100, 1}, {2320, 710, 1}}, -4733000},
        {{{0.001, 0.002, 0}, {0, 0.001, 0.003}, {0, 0, 0.0005}}, 5e-10}};
    Dice dice;
    all.push_back(withKnownDeterminant(4, dice));
    all.push_back(withKnownDeterminant(5, dice));
    return all;
}

const std::vector<Rows> singularMatrices{
    {{1, 2}, {2, 4}}, {{0}}, {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, {{0, 1, 2}, {0, 3, 4}, {0, 5, 7}}};

void determinant() {
    for (const auto& [rows, value] : regularMatrices()) {
        given("the matrix {}", rows);
        const Matrix m(rows);
        expect(
            "the determinant", m.determinant(), value,
            {{-value, "The signs of the minors alternate. Exchanging two rows turns the sign."}});
        expectOr("the matrix afterwards", m, rows, "Work on a copy.");
    }
    for (const Rows& rows : singularMatrices) {
        given("the matrix {}", rows);
        expect("the determinant", Matrix(rows).determinant(), 0);
    }
    given("a 1x2 matrix, and a 3x2 one");
    expectMisfit([] { return Matrix(1, 2).determinant(); });
    expectMisfit([] { return Matrix(3, 2).determinant(); });
}

void inverse() {
    given("the matrix {}", Rows{{1, 2}, {3, 4}});
    expect("the inverse", Matrix{{1, 2}, {3, 4}}.nInvert(), Rows{{-2, 1}, {1.5, -0.5}});
    for (const auto& [rows, value] : regularMatrices()) {
        given("the matrix {}whose determinant is {}", rows, value);
        const int n = static_cast<int>(rows.size());
        const Matrix m(rows);
        const Matrix inverted = m.nInvert();
        expectOr("the matrix afterwards", m, rows, "Work on a copy.");
        expect("the size of the inverse", Pixel{inverted.getRowsCount(), inverted.getColsCount()},
               Pixel{n, n});
        expect("the matrix times your inverse", productOf(rows, inverted.toArray()),
               rowsOf(n, n, [](int i, int j) { return i == j; }));
    }
    for (const Rows& rows : singularMatrices) {
        given("the matrix {}", rows);
        expectThrow<SingularMatrixException>(
            "irg::SingularMatrixException", [&] { return Matrix(rows).nInvert(); },
            "Its determinant is 0. In an elimination, rounding may leave 1e-16 in place of a 0.");
    }
    given("a 2x3 matrix, which has no inverse");
    expectThrow<std::logic_error>("an exception", [] {
        return Matrix{{1, 2, 3}, {4, 5, 7}}.nInvert();
    });
}

[[maybe_unused]] const bool isAdded = addChecks({{"vector-sum", vectorSum},
                                                 {"vector-length", vectorLength},
                                                 {"vector-product", vectorProduct},
                                                 {"matrix-arithmetic", matrixArithmetic},
                                                 {"matrix-views", matrixViews},
                                                 {"vector-views", vectorViews},
                                                 {"determinant", determinant},
                                                 {"inverse", inverse}});

}  // namespace
}  // namespace learn
