namespace Notf.Benchmarks;

/// <summary>A measurement that prints its figures. Every implementation is found and listed by name.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Description { get; }

    void Run(string[] arguments);
}
