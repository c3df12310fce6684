namespace Notf.Reports.Export;

internal enum ExportFormat
{
    Csv,
    Jsonl,
    Xlsx,
    Parquet,
    GraphMl,
}
