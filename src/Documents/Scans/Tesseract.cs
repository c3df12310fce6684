using System.Text;

namespace Notf.Documents.Scans;

/// <summary>Recognizes the words in a picture of a page.</summary>
internal sealed class Tesseract(string program, CancellationToken cancellation)
{
    public bool IsInstalled() => ExternalProgram.Run(program, ["--version"], default, cancellation) is not null;

    /// <summary>Cleans and straightens the page first, and tries the other way up if it makes no sense.</summary>
    public ScannedWords Read(GreyPicture page)
    {
        var ink = new InkMarks(page);
        ink.RemoveDust();
        var lean = ink.Lean();
        var words = Read(page.Turned(lean).ToPgm());
        return !words.IsLegible && Read(page.Turned(lean + 180).ToPgm()) is var turned && turned.SureLetters > words.SureLetters
            ? turned
            : words;
    }

    /// <summary>Mode 4 keeps the words of a line together, which tables and signatures side by side need.</summary>
    public ScannedWords Read(byte[] file) => ScannedWords.Read(Encoding.UTF8.GetString(
        ExternalProgram.Run(program, ["stdin", "stdout", "-l", "eng", "--psm", "4", "tsv"], file, cancellation) ?? []));
}
