using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Notf.Factorize;

/// <summary>
/// The paper's dense factors A, B and C over every cell of the tensor, stored with I running fastest and then K.
/// A sweep sets A = max(T_(1) (C kr B) pinv(C'C * B'B), 0), then B and C likewise.
/// </summary>
internal sealed class DenseFactors : IFactors
{
    private const int MostSweeps = 10;

    /// <summary>The square of a product of three weights this large is still finite.</summary>
    private const double MostWeight = 1e45;

    private readonly SolverJob job;
    private readonly int rows;
    private readonly int fibres;

    /// <summary>T_(1)' A, which serves both B and C.</summary>
    private readonly Matrix<double> fibreProducts;

    public DenseFactors(IndexedTensor tensor, double unit, Matrix<double>[] start, SolverJob job)
    {
        (this.job, Factors, rows, fibres) = (job, start, tensor.Size[0], tensor.Size[1] * tensor.Size[2]);
        fibreProducts = Matrix<double>.Build.Dense(fibres, Rank);
        (Observed, Model) = (AdmmLoop.NewCells(rows * fibres), AdmmLoop.NewCells(rows * fibres));
        for (var cell = 0; cell < tensor.Count; cell++)
        {
            Observed[(((tensor.Index[1][cell] * tensor.Size[2]) + tensor.Index[2][cell]) * rows) + tensor.Index[0][cell]] =
                tensor.Values[cell] / unit;
        }
    }

    public Matrix<double>[] Factors { get; private set; }

    public double[] Observed { get; }

    public double[] Model { get; }

    public long ObservedElsewhere => 0;

    public int Rank => Factors[0].ColumnCount;

    public void Fit(double[] target)
    {
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            if (Sweep(target, nonNegative: true) < AdmmLoop.Tolerance)
                break;
        }

        UpdateModel();
    }

    /// <summary>
    /// Returns the relative change of X. A sweep that is cut short, or diverges as it can at too high a rank, changes nothing.
    /// </summary>
    public double Sweep(double[] target, bool nonNegative)
    {
        Matrix<double> Solve(Matrix<double> products, Matrix<double> first, Matrix<double> second)
        {
            var solution =
                products * PseudoInverse(first.TransposeThisAndMultiply(first).PointwiseMultiply(second.TransposeThisAndMultiply(second)));
            return nonNegative ? solution.PointwiseMaximum(0) : solution;
        }

        var before = Factors;
        var a = Solve(RowProducts(target), before[1], before[2]);
        SetFibreProducts(target, a);
        var b = Solve(FoldFibreProducts(1, before[2]), a, before[2]);
        var c = Solve(FoldFibreProducts(2, b), a, b);
        if (job.MustStop() || !(IsBounded(a, MostWeight) && IsBounded(b, MostWeight) && IsBounded(c, MostWeight)))
            return 0;

        Factors = [a, b, c];
        var norm = InnerProduct(before, before);
        var step = norm + InnerProduct(Factors, Factors) - (2 * InnerProduct(before, Factors));
        return Math.Sqrt(Math.Abs(step)) / Math.Max(Math.Sqrt(Math.Abs(norm)), 1e-20);
    }

    public void UpdateModel() => job.ForEach(fibres, (_, fibre) =>
    {
        var cells = Model.AsSpan(fibre * rows, rows);
        cells.Clear();
        for (var term = 0; term < Rank; term++)
        {
            if (KhatriRao(fibre, term) is not 0 and var weight)
                Simd.AddScaled(cells, weight, Column(Factors[0], term));
        }
    });

    public static Span<double> Column(Matrix<double> matrix, int term) =>
        matrix.AsColumnMajorArray().AsSpan(term * matrix.RowCount, matrix.RowCount);

    private static bool IsBounded(Matrix<double> matrix, double bound) =>
        Array.TrueForAll(matrix.AsColumnMajorArray(), value => Math.Abs(value) < bound);

    /// <summary>By eigenvalues, because MathNet's SVD can fail to converge on the rows of zeros that a dead term leaves.</summary>
    private static Matrix<double> PseudoInverse(Matrix<double> gram)
    {
        if (!IsBounded(gram, Math.Pow(MostWeight, 3)))
            return gram * double.NaN;

        // Entries that are nothing beside the largest would underflow in the decomposition.
        var scale = Math.Max(gram.Diagonal().Maximum(), 1e-100);
        var eigen = gram.Map(entry => Math.Abs(entry) < 1e-30 * scale ? 0 : entry / scale).Evd(Symmetricity.Symmetric);
        var values = eigen.D.Diagonal();
        var negligible = gram.RowCount * Precision.PositiveMachineEpsilon * values.AbsoluteMaximum();
        var inverses = Matrix<double>.Build.DiagonalOfDiagonalVector(values.Map(value => value > negligible ? 1 / (value * scale) : 0));
        return (eigen.EigenVectors * inverses).TransposeAndMultiply(eigen.EigenVectors);
    }

    private static double InnerProduct(Matrix<double>[] x, Matrix<double>[] y) =>
        x[0].TransposeThisAndMultiply(y[0])
            .PointwiseMultiply(x[1].TransposeThisAndMultiply(y[1]))
            .PointwiseMultiply(x[2].TransposeThisAndMultiply(y[2]))
            .RowSums().Sum();

    private double KhatriRao(int fibre, int term) =>
        Factors[1].At(fibre / Factors[2].RowCount, term) * Factors[2].At(fibre % Factors[2].RowCount, term);

    // The two products with the tensor are nearly all of the work, and MathNet's managed provider would not vectorize them.
    private Matrix<double> RowProducts(double[] target)
    {
        var products = Matrix<double>.Build.Dense(rows, Rank);
        job.ForEach(Rank, (_, term) =>
        {
            var column = Column(products, term);
            for (var fibre = job.MustStop() ? fibres : 0; fibre < fibres; fibre++)
            {
                if (KhatriRao(fibre, term) is not 0 and var weight)
                    Simd.AddScaled(column, weight, target.AsSpan(fibre * rows, rows));
            }
        });
        return products;
    }

    private void SetFibreProducts(double[] target, Matrix<double> a) => job.ForEach(job.MustStop() ? 0 : fibres, (_, fibre) =>
    {
        for (var term = 0; term < Rank; term++)
            fibreProducts.At(fibre, term, Simd.Dot(Column(a, term), target.AsSpan(fibre * rows, rows)));
    });

    /// <summary>The target times the Khatri-Rao product of A and the other small factor.</summary>
    private Matrix<double> FoldFibreProducts(int mode, Matrix<double> other)
    {
        var (js, ks) = (Factors[1].RowCount, Factors[2].RowCount);
        var products = Matrix<double>.Build.Dense(mode == 1 ? js : ks, Rank);
        for (var term = 0; term < Rank; term++)
        {
            for (var j = 0; j < js; j++)
            {
                var line = Column(fibreProducts, term).Slice(j * ks, ks);
                if (mode == 1)
                    products.At(j, term, Simd.Dot(line, Column(other, term)));
                else
                    Simd.AddScaled(Column(products, term), other.At(j, term), line);
            }
        }

        return products;
    }
}
