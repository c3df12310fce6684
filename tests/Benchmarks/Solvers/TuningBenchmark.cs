using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Notf.Factorize;

namespace Notf.Benchmarks.Solvers;

/// <summary>Undoes each piece of tuning in a copy of the compiled code, so that the product needs no switch for it.</summary>
internal sealed class TuningBenchmark : IBenchmark
{
    public string Name => "tuning";

    public string Description =>
        "[FILE] CPU time without AggressiveOptimization, the prefetch or the sparse accumulators; scale 1 by default";

    public void Run(string[] arguments) => SolverInput.ForEach(arguments, scale: 1, (file, _) =>
    {
        var tensor = file.Tensor;
        FirstCall(tensor, null);
        var solver = FirstCall(tensor, null);
        Console.WriteLine($"The solver as built: {solver:F2} s");
        Console.WriteLine($"Without AggressiveOptimization: {FirstCall(tensor, WithoutAttributes) / solver:F2} times that");
        Console.WriteLine($"Without the prefetch: {FirstCall(tensor, WithoutPrefetch) / solver:F2} times");
        CompareAccumulators(SeatTable.Of(tensor));
    });

    /// <summary>In a fresh copy of the assembly, so that compiling is counted as it is in a run.</summary>
    private static double FirstCall(SparseTensor tensor, Action<byte[], PEReader>? change)
    {
        var context = new AssemblyLoadContext(null);
        var library = Load(typeof(Factorizer));
        var cells = Array.CreateInstance(Twin(library, typeof(Cell)), tensor.Cells.Length);
        foreach (var (index, cell) in tensor.Cells.ToArray().Index())
            cells.SetValue(New(library, typeof(Cell), cell.I, cell.J, cell.K, cell.Value), index);
        var copy = New(library, typeof(SparseTensor), New(library, typeof(Shape), tensor.Shape.I, tensor.Shape.J, tensor.Shape.K), cells);
        return Cpu(() => Twin(library, typeof(Factorizer)).GetMethod(nameof(Factorizer.Run))!
            .Invoke(null, [copy, New(library, typeof(FactorizeOptions)), null, CancellationToken.None]));

        Assembly Load(Type type)
        {
            var bytes = File.ReadAllBytes(type.Assembly.Location);
            using var reader = new PEReader(File.OpenRead(type.Assembly.Location));
            change?.Invoke(bytes, reader);
            return context.LoadFromStream(new MemoryStream(bytes));
        }

        static Type Twin(Assembly assembly, Type type) => assembly.GetType(type.FullName!)!;

        static object New(Assembly assembly, Type type, params object[] values) => Activator.CreateInstance(Twin(assembly, type), values)!;
    }

    /// <summary>A method's row has its implementation flags after a four-byte address (ECMA-335, II.22.26).</summary>
    private static void WithoutAttributes(byte[] bytes, PEReader reader)
    {
        var metadata = reader.GetMetadataReader();
        var rows = reader.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.MethodDef);
        for (var row = 0; row < metadata.GetTableRowCount(TableIndex.MethodDef); row++)
        {
            MemoryMarshal.AsRef<short>(bytes.AsSpan(rows + (row * metadata.GetTableRowSize(TableIndex.MethodDef)) + 4))
                &= ~(short)MethodImplAttributes.AggressiveOptimization;
        }
    }

    /// <summary>Turns the opening test for SSE into a constant false.</summary>
    private static void WithoutPrefetch(byte[] bytes, PEReader reader)
    {
        var metadata = reader.GetMetadataReader();
        foreach (var method in metadata.MethodDefinitions.Select(metadata.GetMethodDefinition).Where(method =>
            metadata.GetString(method.Name) == nameof(Simd.Prefetch) && method.GetGenericParameters().Count > 0))
        {
            var code = reader.GetMethodBody(method.RelativeVirtualAddress).GetILBytes()!;
            if (code[0] != (byte)ILOpCode.Call)
                throw new InvalidOperationException("Simd.Prefetch no longer opens with its test for SSE.");
            new byte[] { (byte)ILOpCode.Ldc_i4_0, 0, 0, 0, 0 }.CopyTo(bytes, bytes.AsSpan().IndexOf(code));
        }
    }

    /// <summary>Counts the companions of every seat, as the searches do, after a first pass that warms the code.</summary>
    private static void CompareAccumulators(SeatTable table)
    {
        var (sums, counts, plain) = (new Accumulator(table.Seats.Length), new Counter(table.Seats.Length), new Dictionary<int, double>());
        var dictionary = Time(plain.Clear, contract =>
        {
            foreach (var seat in table.SeatsOf(contract))
                CollectionsMarshal.GetValueRefOrAddDefault(plain, seat, out _)++;
        });
        var accumulator = Time(sums.Clear, contract => sums.AddAt(table.SeatsOf(contract), 1));
        var counter = Time(counts.Clear, contract => counts.Add(table.SeatsOf(contract)));
        Console.WriteLine(
            $"A dictionary takes {dictionary / accumulator:F1} times as long as Accumulator, and {dictionary / counter:F1} as Counter");

        double Time(Action clear, Action<int> add) => Enumerable.Range(0, 3).Min(_ => Cpu(() =>
        {
            for (var step = 0; step < table.Seats.Length * (1 + (1_000_000 / table.Rows.Length)); step++)
            {
                clear();
                foreach (var contract in table.Holders(step % table.Seats.Length))
                    add(contract);
            }
        }));
    }

    private static double Cpu(Action work)
    {
        var start = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
