using Microsoft.AspNetCore.Http;

namespace Notf.Worker.Serving;

internal static class Responses
{
    public static async Task Send(this HttpContext context, string type, ReadOnlyMemory<byte> content)
    {
        context.Response.ContentType = $"{type}; charset=utf-8";
        context.Response.ContentLength = content.Length;
        await context.Response.Body.WriteAsync(content, context.RequestAborted);
    }
}
