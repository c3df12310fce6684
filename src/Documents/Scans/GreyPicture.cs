using System.Text;

namespace Notf.Documents.Scans;

/// <summary>A byte for each dot, row by row from the top; 0 is black.</summary>
internal sealed record GreyPicture(int Width, int Height, byte[] Dots)
{
    public const byte White = 255;

    /// <summary>Reads a binary PGM file as pdftoppm writes it: three lines, then the dots.</summary>
    public static GreyPicture FromPgm(byte[] file) =>
        Encoding.ASCII.GetString(file, 0, Math.Min(file.Length, 32)).Split('\n', ' ') is ["P5", var across, var down, "255", ..]
        && int.TryParse(across, out var width) && int.TryParse(down, out var height) && (long)width * height < file.Length
            ? new GreyPicture(width, height, file[^(width * height)..])
            : throw new InvalidDataException("pdftoppm gave no picture");

    public byte[] ToPgm() => [.. Encoding.ASCII.GetBytes($"P5\n{Width} {Height}\n255\n"), .. Dots];

    /// <summary>Turned anticlockwise about its middle, on a sheet that is large enough to lose no corner.</summary>
    public GreyPicture Turned(double degrees)
    {
        if (degrees == 0)
            return this;
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var width = (int)Math.Round(Width * Math.Abs(cos) + Height * Math.Abs(sin));
        var height = (int)Math.Round(Width * Math.Abs(sin) + Height * Math.Abs(cos));
        var dots = new byte[width * height];
        for (var row = 0; row < height; row++)
        {
            for (var column = 0; column < width; column++)
            {
                var (x, y) = (column - (width - 1) / 2.0, row - (height - 1) / 2.0);
                dots[row * width + column] = At(x * cos - y * sin + (Width - 1) / 2.0, x * sin + y * cos + (Height - 1) / 2.0);
            }
        }

        return new GreyPicture(width, height, dots);
    }

    /// <summary>Blends the four nearest dots.</summary>
    private byte At(double x, double y)
    {
        if (x < 0 || y < 0 || x >= Width - 1 || y >= Height - 1)
            return White;
        var (at, right, down) = ((int)y * Width + (int)x, x - (int)x, y - (int)y);
        var upper = double.Lerp(Dots[at], Dots[at + 1], right);
        return (byte)(double.Lerp(upper, double.Lerp(Dots[at + Width], Dots[at + Width + 1], right), down) + 0.5);
    }
}
